package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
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
import tripwave.support.Cli;

/** The JNA binding, through a double of libftdi1, to the bridge's pins. */
@Timeout(300)
class FtdiTest {
  /** An iCEBreaker, a chip with a blank EEPROM, and one that this user may not open. */
  private static final String OTHERS =
      "6010 ib3Xq 0808 free\n6010 - ffff free\n6010 JTAG1 0801 forbidden";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ftdi:,10417,300", "ftdi:FT1TEST,27778,3000"})
  void aRealCaptureIsVerifiedAndOtherChipsAreLeftAlone(String address, int corePeriod, int gaps)
      throws Exception {
    try (FtdiBench bench =
        new FtdiBench(folder, Rigs.ft245(1, corePeriod, gaps), OTHERS, FtdiBench.BOARD)) {
      Rigs.verifyOnCapture(address);
      assertThat(bench.opened()).containsExactly("FT1TEST");
      bench.finish();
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
    try (FtdiBench bench = plugIn(FtdiBench.BOARD);
        Device device = Device.open(bench.open(), Rigs.PATIENT)) {
      bench.model().destroyForcibly().waitFor();
      assertThatThrownBy(device::flush).hasMessageContaining("ftdi:: usb bulk");
    }
  }

  /** Nothing takes bytes from this chip, so the library's own time-out would end the write. */
  @Test
  void anFpgaThatIsNotProgrammedIsNamedWhenTheDevicesTimeIsUp() throws Exception {
    try (FtdiBench bench = plugIn("6010 BLANK 0101 free")) {
      assertThatThrownBy(() -> Device.open(bench.open(), Duration.ofMillis(5300)))
          .hasMessageContaining("no tripwave core answered for 5.3 s");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'','',found no FT2232H or FT232H",
    "OTHER,6014 FT1TEST 0011 free,no FT2232H or FT232H with that serial number",
    "'',6010 A 0101 forbidden,/etc/udev/rules.d",
    "A,6010 A 0101 forbidden;6010 B 0101 free,/etc/udev/rules.d",
    "A,6010 A 0101 claimed,another program",
    "'',6010 ib3Xq 0808 free;6010 - ffff free,not set to 245 FIFO in the EEPROM of ib3Xq or a chip with no serial number",
    "A,6010 A 0100 free;6010 B 0101 free,not set to 245 FIFO in the EEPROM of A",
    "A,6014 A 0008 free,not set to 245 FIFO in the EEPROM of A",
    "'',6010 A 0109 free;6014 B 0011 free;6010 C 0808 free,Choose one: ftdi:A or ftdi:B."
  })
  void aChipThatCannotBeHadNamesTheFixAndNoneIsOpened(String serial, String chips, String fix)
      throws Exception {
    try (FtdiBench bench = plugIn(chips.split(";", -1))) {
      Cli run = Cli.run("probe", "--on", "ftdi:" + serial);
      assertThat(bench.opened()).isEmpty();
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains(fix).hasLineCount(2);
    }
  }

  @Test
  void aMissingLibraryNamesItsPackage() {
    System.setProperty(FtdiBench.PROPERTY, folder.resolve("absent.so").toString());
    try {
      assertThatThrownBy(() -> Links.open("ftdi:"))
          .hasMessageContaining("apt-get install libftdi1-2");
    } finally {
      System.clearProperty(FtdiBench.PROPERTY);
    }
  }

  private FtdiBench plugIn(String... chips) throws Exception {
    return new FtdiBench(folder, Rigs.ft245(7, Rigs.MHZ_96, 0), chips);
  }
}
