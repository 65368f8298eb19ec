package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.rtl.kld.KldCore;

/** The file code, through named pipes, to the wide adapter. */
@Timeout(300)
class XdmaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 60})
  void aRealCaptureIsVerifiedThroughShortReadsAndWrites(int gapPercent) throws Exception {
    Process card =
        Rigs.behindPipes(
            Rigs.xdma(Rigs.WIDE, 1, gapPercent),
            folder.resolve("xdma0_h2c_0"),
            folder.resolve("xdma0_c2h_0"));
    try {
      Rigs.verifyOnCapture("xdma:" + folder.resolve("xdma0"));
      assertThat(Rigs.finish(card)).isPositive();
    } finally {
      card.toHandle().destroyForcibly();
    }
  }

  /** Two runs differ only in length, so the difference leaves out the opening of the session. */
  @ParameterizedTest
  @CsvSource({"8,false,0.9995", "16,false,0.997", "16,true,0.98"})
  void theCoreGetsASampleOnEachClock(int sampleBits, boolean traced, double least)
      throws Exception {
    KldCore core = new KldCore(sampleBits == 8 ? Rigs.NARROW : Rigs.WIDE);
    double rate = 300_000.0 / (clocksFor(core, 350_000, traced) - clocksFor(core, 50_000, traced));
    System.out.printf(
        Locale.ROOT, "XDMA, %d bits, traced %b: %.4f samples a clock%n", sampleBits, traced, rate);
    assertThat(rate).isBetween(least, 1.0005);
  }

  @ParameterizedTest
  @CsvSource({"2,2", "4,4", "8,4"})
  void aCoreWithLanesGetsUpToABeatOnEachClock(int lanes, int samplesInAClock) throws Exception {
    KldCore core = new KldCore(Rigs.WIDE, lanes);
    double rate = 400_000.0 / (clocksFor(core, 480_000, false) - clocksFor(core, 80_000, false));
    System.out.printf(Locale.ROOT, "XDMA, %d lanes: %.3f samples a clock%n", lanes, rate);
    assertThat(rate).isBetween(0.98 * samplesInAClock, 1.0005 * samplesInAClock);
  }

  /** The first host dies within a payload, with a header's look-alike in it. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8})
  void lanesSurviveShortBeatsAndAFrameThatWasCutOff(int lanes) throws Exception {
    KldCore core = new KldCore(Rigs.WIDE, lanes);
    KldCase run = Rigs.steady(Rigs.WIDE, 20_000, true);
    ModelLink link = ModelLink.xdma(Rigs.xdma(core, 3, 60));
    byte[] cutOff = HexFormat.of().parseHex("a500e803" + "a5000400".repeat(6));
    link.write(cutOff, 0, cutOff.length);
    try (Device device = Device.open(link, Rigs.PATIENT)) {
      assertThat(Rigs.play(device, run)).isEqualTo(KldLog.ofModel(run, lanes));
    }
  }

  @Test
  void aHelloThatADeadHostsReadSwallowsIsSaidAgain() throws Exception {
    try (XdmaBench bench = new XdmaBench()) {
      bench.leaveStaleDescriptor();
      KldCase run = Rigs.steady(bench.sizes(), 2000, true);
      try (Device device = Device.open(bench.open())) {
        assertThat(Rigs.play(device, run)).isEqualTo(KldLog.ofModel(run));
      }
      bench.finish();
    }
  }

  @Test
  void aMissingCardNamesTheDriverAndAPlainFileIsLeftAlone() throws IOException {
    String address = "xdma:" + folder.resolve("xdma0");
    assertThatThrownBy(() -> Links.open(address))
        .hasMessageContainingAll("xdma0_h2c_0", "load the xdma module");
    Path file = Files.writeString(folder.resolve("xdma0_h2c_0"), "notes");
    assertThatThrownBy(() -> Links.open(address)).hasMessageContaining("is not a device");
    assertThat(file).hasContent("notes");
  }

  @Test
  void aSilentCardTimesOut() throws Exception {
    Rigs.pipe(folder.resolve("xdma0_h2c_0"));
    Rigs.pipe(folder.resolve("xdma0_c2h_0"));
    assertThatThrownBy(
            () ->
                Device.open(Links.open("xdma:" + folder.resolve("xdma0")), Duration.ofMillis(200)))
        .hasMessageContaining("no tripwave core answered for 0.2 s");
  }

  private long clocksFor(KldCore core, int samples, boolean traced) throws Exception {
    List<String> card = Rigs.xdma(core, 2, 0);
    ModelLink link = ModelLink.xdma(card);
    KldCase run = Rigs.steady(core.sizes(), samples, traced);
    try (Device device = Device.open(link, Rigs.PATIENT)) {
      assertThat(Rigs.play(device, run).equals(KldLog.ofModel(run, core.lanes())))
          .as("equal to the model")
          .isTrue();
    }
    return link.replay(card, folder).clocks();
  }
}
