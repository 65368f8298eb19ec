package tripwave.io.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static tripwave.io.capture.Fixtures.chunk;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.format;
import static tripwave.io.capture.Fixtures.open;
import static tripwave.io.capture.Fixtures.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNameTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "RTL-SDR-20240314_100000-433_92MHz-2_4MSps-1MHz.complex16s, cs8, 2400000, 433920000, 2024-03-14T10:00",
    "HackRF-2_412GHz-500KSps-1_75MHz.complex, cf32, 500000, 2412000000, ''",
    "USRP-868.300MHz-1.000MSps-2MHz.complex, cf32, 1000000, 868300000, ''",
    "2024-03-14_10-00-00_250000SPS_433920000Hz.s16, cs16, 250000, 433920000, 2024-03-14T10:00:00Z",
    "2024-03-14_10-00-00-250_6000000SPS_1701300000Hz.f32, cf32, 6000000, 1701300000, 2024-03-14T10:00:00.250Z",
    "pass_250000SPS_137100000Hz.s8, cs8, 250000, 137100000, ''",
    "g001_433.92M_250k.s16, rs16, 250000, 433920000, ''",
    "baseband_7100000Hz_10-00-02_14-03-2024.cs16, cs16, 0, 7100000, 2024-03-14T10:00:02",
    "07-Aug-2023 181711.798 401.774MHz.cs16, cs16, 0, 401774000, 2023-08-07T18:17:11.798",
    "name-f4.339200e+08-s2.500000e+05-t20240314100000.cfile, cf32, 250000, 433920000, 2024-03-14T10:00",
    "HDSDR_20240314_100000Z_7100kHz_RF.cs16, cs16, 0, 7100000, 2024-03-14T10:00:00Z",
    "40m_band_7100kHz_250ksps.cs16, cs16, 250000, 7100000, ''",
    "2m_repeater_250k.cs16, cs16, 250000, 0, ''",
    "take_2_868M_2e+06sps.cs16, cs16, 2000000, 868000000, ''",
    "baseband_7100000Hz_25-00-02_14-03-2024.cs16, cs16, 0, 7100000, ''"
  })
  void aRecordersNameGivesItsSettings(
      String name, String format, double rate, double hz, String start) throws IOException {
    try (Capture capture = open(folder.resolve(name), encode(format))) {
      assertThat(capture.format()).isEqualTo(format(format));
      assertThat(capture.rate().orElse(0)).isEqualTo(rate);
      assertThat(capture.frequency().orElse(0)).isEqualTo(hz);
      assertThat(
              capture.startTime().map(Instant::toString).orElse("")
                  + capture.localStartTime().map(LocalDateTime::toString).orElse(""))
          .isEqualTo(start);
      assertThat(capture.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"remote_433_92MHz.cs16", "433MHz_to_868MHz.cs16"})
  void anAmbiguousNameGivesNothingAndSaysSo(String name) throws IOException {
    try (Capture capture = open(folder.resolve(name), encode("cs16"))) {
      assertThat(capture.frequency()).isEmpty();
      assertThat(capture.warnings()).singleElement().asString().contains("may mean", "433,");
    }
    try (Capture capture =
        Capture.open(folder.resolve(name), CaptureHints.NONE.withFrequency(1e6))) {
      assertThat(capture.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x_5800000000Hz.wav, 5800000000, 5800000000, 0",
    "x_433MHz.wav, 433920000, 433920000, 0",
    "x_868.3MHz.wav, 433920000, 433920000, 1",
    "x_20240315_100000Z.wav, 433920000, 433920000, 1"
  })
  void aHeaderWinsUnlessItsFieldOverflowed(String name, long tuned, double hz, int warnings)
      throws IOException {
    byte[] auxi = new byte[36];
    ByteBuffer.wrap(auxi)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) 2024)
        .putShort((short) 3)
        .putShort(6, (short) 14)
        .putInt(32, (int) tuned);
    try (Capture capture =
        open(folder.resolve(name), wav(chunk("auxi", auxi), chunk("data", encode("cs16"))))) {
      assertThat(capture.frequency()).hasValue(hz);
      assertThat(capture.warnings()).hasSize(warnings);
    }
  }
}
