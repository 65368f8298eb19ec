package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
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
import tripwave.protocol.Frames;
import tripwave.rtl.internal.synth.Tool;
import tripwave.support.Cli;
import tripwave.support.Harnesses;

/** The JNA binding, through a double of libftdi1, to the bridge's pins. */
@Timeout(300)
class FtdiTest {
  private static final String PROPERTY = "tripwave.libftdi";

  @TempDir static Path folder;

  @BeforeAll
  static void buildTheDouble() throws IOException {
    Files.writeString(folder.resolve("double.c"), Harnesses.source("libftdi_double.c"));
    Tool.CXX.run(
        folder,
        folder.resolve("compile.log"),
        List.of(
            "-xc",
            "-Wall",
            "-Werror",
            "-shared",
            "-fPIC",
            "-DFOLDER=\"" + folder + "\"",
            "double.c",
            "-o",
            "libdouble.so"));
  }

  @BeforeEach
  void useTheDouble() throws IOException {
    System.setProperty(PROPERTY, folder.resolve("libdouble.so").toString());
    Files.deleteIfExists(folder.resolve("usb_in"));
    Files.deleteIfExists(folder.resolve("usb_out"));
  }

  @AfterEach
  void forgetTheDouble() {
    System.clearProperty(PROPERTY);
  }

  @ParameterizedTest
  @CsvSource({"ftdi:,10417,300", "ftdi:FT1TEST,27778,3000"})
  void aRealCaptureIsVerified(String address, int corePeriod, int gaps) throws Exception {
    Process chip = plugIn(Rigs.ft245(1, corePeriod, gaps));
    try {
      Rigs.verifyOnCapture(address);
      assertThat(Rigs.finish(chip)).isPositive();
    } finally {
      chip.toHandle().destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({"2,7000,0", "3,16667,1000", "4,16500,6000", "5,90000,200"})
  void gapsAndClockRatiosChangeNothing(int seed, int corePeriod, int gaps) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    try (Device device =
        Device.open(ModelLink.ft245(Rigs.ft245(seed, corePeriod, gaps)), Rigs.PATIENT)) {
      for (int n = 0; n < 3; n++) {
        KldCase run = KldCase.random(Rigs.NARROW, random, 6000);
        assertThat(Rigs.play(device, run)).isEqualTo(KldLog.ofModel(run));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void payloadFillsTheBusAndFramingCostsLittle(boolean traced) throws Exception {
    int samples = traced ? 100_000 : 250_000;
    List<String> chip = Rigs.ft245(6, Rigs.MHZ_96, 10);
    ModelLink link = ModelLink.ft245(chip);
    try (Device device = Device.open(link, Rigs.PATIENT)) {
      Rigs.play(device, Rigs.steady(Rigs.NARROW, samples, traced));
    }
    ModelLink.Replay bus = link.replay(chip, folder);

    // The break that opens a session is paid once, and is no part of the stream.
    double payload = 2.0 * samples + bus.resultBytes();
    double share = payload / (bus.clocks() - Frames.BREAK_BYTES);
    double framing = 1 - payload / (bus.bytesIn() + bus.bytesOut() - Frames.BREAK_BYTES);
    System.out.printf(
        Locale.ROOT,
        "FT245, traced %b: payload on %.1f%% of offered clocks, framing %.2f%%%n",
        traced,
        100 * share,
        100 * framing);
    assertThat(bus.resultBytes()).isGreaterThan(traced ? 3L * samples : 0);
    assertThat(share).isBetween(0.9, 1.0);
    assertThat(framing).isBetween(0.0, 0.02);
  }

  @Test
  void anUnpluggedChipIsReported() throws Exception {
    Process chip = plugIn(Rigs.ft245(7, Rigs.MHZ_96, 0));
    try (Device device = Device.open(Links.open("ftdi:"), Rigs.PATIENT)) {
      chip.destroyForcibly().waitFor();
      assertThatThrownBy(device::flush).hasMessageContaining("ftdi:: usb bulk");
    } finally {
      chip.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OTHER,no FT2232H or FT232H with that serial number",
    "FORBIDDEN,/etc/udev/rules.d",
    "CLAIMED,another program"
  })
  void aChipThatCannotBeHadNamesTheFix(String serial, String fix) {
    Cli run = Cli.run("probe", "--on", "ftdi:" + serial);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(fix).hasLineCount(2);
  }

  @Test
  void aMissingLibraryNamesItsPackage() {
    System.setProperty(PROPERTY, folder.resolve("absent.so").toString());
    assertThatThrownBy(() -> Links.open("ftdi:"))
        .hasMessageContaining("apt-get install libftdi1-2");
  }

  private static Process plugIn(List<String> chip) throws Exception {
    return Rigs.behindPipes(chip, folder.resolve("usb_in"), folder.resolve("usb_out"));
  }
}
