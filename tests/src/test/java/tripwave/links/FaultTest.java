package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.cosim.SharedLink;
import tripwave.driver.Device;
import tripwave.driver.DeviceException;
import tripwave.driver.KldDevice;
import tripwave.driver.Link;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.protocol.Frames;

/** Seeded faults between the real driver and one FT245 board, which is never powered down. */
class FaultTest {
  private static final int FAULTS = 1000;
  private static final int SAMPLES = 600;
  private static final int BLOCK = 200;
  private static final Duration BRIEF = Duration.ofMillis(40);

  private enum Outcome {
    RIGHT,
    REPORTED
  }

  @Test
  @Timeout(900)
  void eachEndsInTheRightResultOrAnErrorWithItsRangeAndTheNextHostRecovers() throws IOException {
    Map<String, Integer> tally = new TreeMap<>();
    try (Link board = ModelLink.ft245(Rigs.ft245(1, 16_000, 20))) {
      SharedLink hosts = new SharedLink(board);
      FaultyLink.Fault[] kinds = FaultyLink.Fault.values();
      for (int seed = 0; seed < FAULTS; seed++) {
        FaultyLink.Fault kind = kinds[seed % kinds.length];
        try {
          tally.merge(kind + " " + suffer(hosts.next(), kind, seed), 1, Integer::sum);
        } catch (AssertionError | DeviceException e) {
          throw new AssertionError("seed " + seed + ", " + kind + ": " + e.getMessage(), e);
        }
      }
      KldCase run = Rigs.steady(Rigs.NARROW, 5000, true);
      try (Device device = Device.open(hosts.next(), Rigs.PATIENT)) {
        assertThat(Rigs.play(device, run)).isEqualTo(KldLog.ofModel(run));
      }
    }
    System.out.println("Faults: " + tally);
    assertThat(tally).containsKey("PAUSE RIGHT").containsEntry("STALL REPORTED", FAULTS / 8);
  }

  /** Opening must succeed whatever the last fault left behind. */
  private static Outcome suffer(Link board, FaultyLink.Fault kind, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    KldCase run = KldCase.random(Rigs.NARROW, random, SAMPLES);
    FaultyLink link = new FaultyLink(board, kind, random.split());
    if (kind == FaultyLink.Fault.HOST_KILLED && random.nextInt(4) == 0) {
      link.arm(true, random.nextInt(Frames.BREAK_BYTES + 16), () -> {});
      assertThatThrownBy(() -> Device.open(link, Rigs.PATIENT)).hasMessageContaining("gone");
      return Outcome.REPORTED;
    }
    try (Device device = Device.open(link, Rigs.PATIENT)) {
      KldLog log = new KldLog(run.traced());
      KldDetector detector = new KldDevice(device).start(run.settings(), log);
      boolean toDevice = kind == FaultyLink.Fault.HOST_KILLED || random.nextBoolean();
      int leastBytes = toDevice ? 2 * SAMPLES : run.traced() ? SAMPLES : 60;
      link.arm(toDevice, random.nextInt(leastBytes), () -> device.setTimeout(BRIEF));
      Outcome outcome = judge(run, detector, log);
      assertThat(link.hasStruck()).as("the fault struck").isTrue();
      return outcome;
    }
  }

  private static Outcome judge(KldCase run, KldDetector detector, KldLog log) {
    List<Object> right = KldLog.ofModel(run);
    int block = BLOCK * run.settings().decimation();
    int fed = 0;
    int flushed = 0;
    try {
      while (fed < run.iq().length / 2) {
        fed += block;
        detector.accept(run.iq(), flushed, block);
        detector.flush();
        flushed = fed;
      }
      detector.finish();
    } catch (DeviceException failure) {
      assertThat(failure.firstAffected()).isEqualTo(flushed);
      assertThat(failure.endAffected()).isEqualTo(fed);
      if (flushed < fed) {
        assertThat(failure).hasMessageContaining("samples " + flushed + " to " + fed);
      }
      KldLog before = new KldLog(run.traced());
      new FixedKld(Rigs.NARROW.sampleBits(), run.settings(), before).accept(run.iq(), 0, flushed);
      assertThat(log.entries()).hasSizeBetween(before.entries().size(), right.size());
      assertThat(log.entries()).isEqualTo(right.subList(0, log.entries().size()));
      return Outcome.REPORTED;
    }
    assertThat(log.entries()).isEqualTo(right);
    return Outcome.RIGHT;
  }
}
