package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import tripwave.model.kld.KldSizes;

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
    KldSizes sizes = sampleBits == 8 ? Rigs.NARROW : Rigs.WIDE;
    double rate =
        300_000.0 / (clocksFor(sizes, 350_000, traced) - clocksFor(sizes, 50_000, traced));
    System.out.printf(
        Locale.ROOT, "XDMA, %d bits, traced %b: %.4f samples a clock%n", sampleBits, traced, rate);
    assertThat(rate).isBetween(least, 1.0005);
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

  private long clocksFor(KldSizes sizes, int samples, boolean traced) throws Exception {
    List<String> card = Rigs.xdma(sizes, 2, 0);
    ModelLink link = ModelLink.xdma(card);
    KldCase run = Rigs.steady(sizes, samples, traced);
    try (Device device = Device.open(link, Rigs.PATIENT)) {
      assertThat(Rigs.play(device, run).equals(KldLog.ofModel(run)))
          .as("equal to the model")
          .isTrue();
    }
    return link.replay(card, folder).clocks();
  }
}
