package tripwave.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.support.Cli;
import tripwave.support.Shared;

class InfoTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lte-tdd-burst.cu8, 1920000", "lte-tdd-cyclic.cu8, 1920000", "lte-tdd-idle.cu8, 1920000",
    "lte-tdd-step.cu8, 1920000", "lte-tdd-weak.cu8, 1920000", "lte-fdd.cu8, 1920000",
    "dmr-call.sigmf-data, 81600", "adsb.sigmf-meta, 400000", "adsb-modes1.cu8, 356868",
    "wifi-11n.cs16, 169040", "ism-remote-urh.complex16s, 1037684", "ism-meters.cu8, 286080",
    "eloran-anthorn.wav, 121856", "sigmf-logo.sigmf-meta, 288000", "dcf77-hb9odp.wav, 360960"
  })
  void everyRecordingOpensWithoutWarning(String name, long samples) {
    try (Capture capture = Capture.open(Shared.data(name), CaptureHints.NONE.withChannel(0))) {
      assertThat(capture.length()).hasValue(samples);
      assertThat(capture.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"hb9odp, 9843", "jo51xl, 3324", "pa0rdt, 5069"})
  void threeReceiversAgreeOnTheFirstDip(String station, int dip) {
    try (Capture capture =
        Capture.open(Shared.data("dcf77-" + station + ".wav"), CaptureHints.NONE)) {
      assertThat(capture.gpsSecond().orElseThrow() + dip / capture.trueRate().orElseThrow())
          .isCloseTo(370_359.004, within(0.001));
    }
  }

  @Test
  void thePeriodOfARecordingIsFound() {
    JsonNode info = Cli.run("info", Shared.data("dmr-call.sigmf-meta"), "--json").summary();
    assertThat(info.get("fundamental").asDouble()).isCloseTo(2880, within(5.0));
    assertThat(info.get("frequency").asLong()).isEqualTo(446_006_250);
  }

  @Test
  void levelsAreInTheFilesOwnScale() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 * 1000).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < 1000; n++) {
      bytes.putFloat(n % 2 == 0 ? 0.008f : -0.008f).putFloat(0.006f);
    }
    JsonNode info =
        Cli.run("info", Files.write(folder.resolve("x_2k.cf32"), bytes.array()), "--json")
            .summary();
    assertThat(info.get("level_dbfs").asDouble()).isCloseTo(-40, within(0.01));
    assertThat(info.get("dc_i").asDouble()).isCloseTo(0, within(1e-6));
    assertThat(info.get("dc_q").asDouble()).isCloseTo(0.006, within(1e-6));
    assertThat(info.get("seconds").asDouble()).isEqualTo(0.5);
  }

  @Test
  void clippingIsCountedOnStandardInput() {
    byte[] bytes = {127, 127, 0, (byte) 255, 1, (byte) 254, (byte) 128, (byte) 255};
    Cli run = Cli.runWithInput(new ByteArrayInputStream(bytes), "info", "-", "--format", "cu8");
    assertThat(run.succeeded().out()).contains("4 samples", "2 samples at full scale (50%)");
  }

  @Test
  void aTableIsDescribedByColumn() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("from_cu8.csv"),
            "day;level\n13.03.2024;1,5\n14.03.2024;\n15.03.2024;2,5\n");
    JsonNode info = Cli.run("info", file, "--json").summary();
    assertThat(info.get("end_time").asText()).isEqualTo("2024-03-15");
    assertThat(info.at("/columns/1/mean").asDouble()).isEqualTo(2);
    assertThat(info.get("missing").asInt()).isEqualTo(1);
  }

  @Test
  void aSweepLogIsDescribed() {
    JsonNode info = Cli.run("info", Shared.data("rtlpower-fm-station.csv"), "--json").summary();
    assertThat(info.get("sweeps").asInt()).isEqualTo(299);
    assertThat(info.get("bins").asInt()).isEqualTo(128);
    assertThat(info.get("step_seconds").asDouble()).isCloseTo(1, within(0.02));
  }

  @Test
  void badInputNamesTheCause() throws IOException {
    Cli.run("info", folder.resolve("absent.wav")).refused("absent.wav", "no such file");
    Cli.run("info", Files.createFile(folder.resolve("x.cu8"))).refused("is empty");
    Cli.run("info", Files.writeString(folder.resolve("x.wav"), "<html>")).refused("does not start");
    Cli.run("info", "rtl_tcp://").refused("rtl_tcp://HOST:PORT");
  }
}
