package tripwave.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.support.Cli;
import tripwave.support.Shared;

/** Files as other programs write them give the results that their own README lists. */
class RealInputsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "changes, influx2-one.csv, 70, 2024-03-14 11:10:00",
    "changes, long-interleaved.csv, 210, 2024-03-14 11:10:00",
    "changes, rtl433.jsonl, 140, 2024-03-14 11:10:00",
    "changes, two-files-joined.csv, 100, 2024-03-14 11:10:00",
    "changes, zone.csv, 70, 2024-03-14 11:10:00+11:00",
    "changes, ymd-columns.csv, 70, 2024-05-23",
    "changes, grafana-short.csv, 70, 2024-03-14 11:10:00",
    "changes, grafana-ms-s.csv, 70, 2024-03-14 11:10:00",
    "changes, empty-column.csv, 70, 2024-03-14 11:10:00",
    "changes, book.xlsx, 70, 2024-03-14 11:10:00",
    "changes, prometheus.json, 70, 2024-03-14 11:10:00",
    "changes, influx1.json, 70, 2024-03-14 11:10:00",
    "changes, pandas-columns.json, 70, 2024-03-14 11:10:00",
    "outliers, duplicate-rows.csv, 210, 2024-03-14 11:10:00",
    "outliers, newest-first.csv, 49, 2024-03-14 11:10:00",
    "outliers, rtl_power_fftw.txt, 35, 2024-03-14 10:05:50",
    "outliers, rfexplorer.csv, 35, 2024-03-14 10:05:50.928",
    "outliers, soapy.bin, 35, 2024-03-14 10:05:50",
    "outliers, hackrf-B.bin, 35, ''"
  })
  void aLogHasItsOneEvent(String command, String file, int row, String time) {
    List<JsonNode> events = Cli.run(command, Shared.input(file), "--json").events();
    assertThat(events).hasSize(1);
    assertThat(events.get(0).get("start").asInt()).isEqualTo(row);
    assertThat(events.get(0).path("time").asText("")).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "RTL-SDR-20240314_100000-433_92MHz-2_4MSps-1MHz.complex16s, cs8, 2400000, 433920000",
    "2024-03-14_10-00-00_250000SPS_433920000Hz.s16, cs16, 250000, 433920000",
    "2024-03-14_10-00-00_250000SPS_433920000Hz.s8, cs8, 250000, 433920000",
    "2024-03-14_10-00-00_250000SPS_433920000Hz.ziq, cs16, 250000, 433920000",
    "40m_band_7100kHz_250ksps.cs16, cs16, 250000, 7100000",
    "gr-meta-inline.cfile, cf32, 250000, 0",
    "angel24.sdriq, cs32, 250000, 433920000",
    "angel16.sdriq, cs16, 250000, 433920000",
    "analyser.iq.tar, cf32, 250000, 0",
    "hound.iq, cs16, 250000, 433920000",
    "midas.tmp, cs16, 250000, 0",
    "tek.siq, cs16, 250000, 433920000",
    "samples.npy, cf32, 0, 0",
    "rec.sigmf.xz, cs16, 250000, 433920000",
    "rec.sigmf.zip, cs16, 250000, 433920000",
    "BBD_0001.C16, cs16, 250000, 433920000",
    "name-f4.339200e+08-s2.500000e+05-t20240314100000.cfile, cf32, 250000, 433920000",
    "SDRSharp_20240314_100000Z_5800000000Hz_IQ.wav, cs16, 250000, 5800000000",
    "console-renamed.wav, cs16, 250000, 433920000"
  })
  void aCaptureIsKnownByItsNameOrHeader(String file, String format, long rate, long frequency) {
    JsonNode info = Cli.run("info", Shared.input(file), "--json").succeeded().summary();
    assertThat(info.get("format").asText()).isEqualTo(format);
    assertThat(info.path("rate").asLong()).isEqualTo(rate);
    assertThat(info.path("frequency").asLong()).isEqualTo(frequency);
    assertThat(info.get("samples").asLong()).isEqualTo(20_000);
  }

  @Test
  void aForecastOfRowsThatAreNewestFirstGoesForward() {
    JsonNode next =
        Cli.run("outliers", Shared.input("newest-first.csv"), "--forecast", 2, "--json")
            .json("forecast")
            .get(0);
    assertThat(next.get("value").asDouble()).isCloseTo(-84.14, within(0.01));
    assertThat(next.get("time").asText()).isEqualTo("2024-03-14 12:00:00");
  }

  @Test
  void aLongTableIsSeveralSensors() {
    Path table = Shared.input("long-interleaved.csv");
    assertThat(Cli.run("fuse", table, "--json").summary().get("sensors").asInt()).isEqualTo(3);
    assertThat(Cli.run("fuse", table, "--by", "none", "--json").summary().get("sensors").asInt())
        .isEqualTo(1);
    Cli.run("changes", table, "--by", "site").refused("site");
  }

  @Test
  void capturesAreAlignedByTheTimesInTheirNames() {
    List<JsonNode> events =
        Cli.run(
                "fuse",
                Shared.input("baseband_7100000Hz_10-00-00_14-03-2024.wav"),
                Shared.input("baseband_7100000Hz_10-00-02_14-03-2024.wav"),
                "--json")
            .events();
    assertThat(events)
        .extracting(event -> event.get("time").asText())
        .containsExactly("2024-03-14 10:00:04");
  }

  @Test
  void aWeekOfOfficeHoursHasAnEmptyDayAndASpike() {
    Path week = Shared.input("week-office.csv");
    assertThat(Cli.run("outliers", week, "--json").events())
        .extracting(event -> event.get("start") + "-" + event.get("end"))
        .containsExactly("480-540", "600-601");
    assertThat(Cli.run("outliers", week, "--season", "1d", "--json").events()).hasSize(2);
    assertThat(Cli.run("outliers", week, "--season", "none", "--json").events()).hasSize(13);
  }

  @Test
  void whatHoldsNoSignalIsNamed() {
    Cli.run("outliers", Shared.input("rx_power_inf.csv")).refused("every level", "-inf");
    Cli.run("info", Shared.input("pair.sigmf-collection")).refused("SigMF collection");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soapy.bin",
        "hackrf-B.bin",
        "rtl_power_fftw.txt",
        "rfexplorer.csv",
        "book.xlsx",
        "prometheus.json",
        "influx1.json",
        "pandas-columns.json"
      })
  void aDamagedLogIsReadOrClearlyRefused(String name) throws IOException {
    byte[] original = Files.readAllBytes(Shared.input(name));
    Random random = new Random(name.hashCode());
    int refused = 0;
    for (int n = 0; n < 150; n++) {
      byte[] bytes = original.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(n % 2 == 0 ? 300 : bytes.length)] = (byte) random.nextInt();
      }
      Path file =
          Files.write(
              folder.resolve(name), n % 6 == 0 ? Arrays.copyOf(bytes, random.nextInt(300)) : bytes);
      Cli run = Cli.run("info", file);
      if (run.exitCode() != 0) {
        refused++;
        assertThat(run.refused(name).err()).as("mutant %d", n).doesNotContain("Exception", "java.");
      }
    }
    assertThat(refused).isPositive();
  }
}
