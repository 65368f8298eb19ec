package tripwave.outliers;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Browser;
import tripwave.support.Cli;

class OutliersCommandTest {
  @TempDir Path folder;

  /** Three hops: a burst in the first at sweep 60, and the last goes off the air at sweep 140. */
  private static String log(BiPredicate<Integer, Integer> keep) {
    SyntheticLog rows = new SyntheticLog(100);
    StringBuilder text = new StringBuilder();
    for (int sweep = 0; sweep < 200; sweep++) {
      for (int hop = 0; hop < 3; hop++) {
        double share = hop == 0 && sweep == 60 ? 0.9 : hop == 2 && sweep >= 140 ? 0.1 : 0.4;
        String row = rows.row(sweep, hop, share);
        text.append(keep.test(sweep, hop) ? row : "");
      }
    }
    return text.toString();
  }

  private static String log() {
    return log((sweep, hop) -> true);
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> events(Cli run) {
    return run.succeeded().events().stream()
        .map(event -> event.get("kind").asText() + " " + event.get("start"))
        .toList();
  }

  /** Every line, less the name of the input. */
  private static List<JsonNode> results(Cli run) {
    List<JsonNode> lines = run.succeeded().json();
    assertThat(((ObjectNode) lines.get(0)).remove("input")).isNotNull();
    return lines;
  }

  @Test
  void aSeriesWithoutTimesHasNoColumnForThem() throws IOException {
    Path list = save("list.txt", "5\n".repeat(20) + "9\n" + "5\n".repeat(20));

    assertThat(Cli.run("outliers", list, "--forecast", "1").succeeded().out())
        .containsPattern("(?m)^ 20 +unknown")
        .doesNotContain("\ntime");
    Cli.run("outliers", list, "--rate", "1M").refused("--rate is for captures");
  }

  @Test
  void reportsTimeKindSizeAndModels() throws IOException {
    Cli run = Cli.run("outliers", save("band.csv", log()), "--forecast", "20s").succeeded();

    assertThat(run.out())
        .containsPattern("2024-03-21 06:10:00 +60 +unknown +\\+0\\.1[5-8]")
        .containsPattern("2024-03-21 06:23:20 +140 +LS +-0\\.(09|10)")
        .containsPattern("2024-03-21 06:33:30 +201 +0\\.(29|30)")
        .contains("before", "after", "error reduction", "noise floor");
  }

  @Test
  void bandsAndChannelsPlaceAnEventInFrequency() throws IOException {
    Path log = save("band.csv", log());

    assertThat(events(Cli.run("outliers", log, "--json", "--band", "102M:103M")))
        .containsExactly("LS 140");
    assertThat(Cli.run("outliers", log, "--json", "--channel-width", "1M").events())
        .filteredOn(event -> event.get("high_hz").asLong() - event.get("low_hz").asLong() == 1e6)
        .extracting(event -> event.get("start") + " at " + event.get("low_hz"))
        .containsExactly("60 at 100000000", "140 at 102000000");
  }

  @Test
  void aGivenThresholdIsUsed() throws IOException {
    Cli run = Cli.run("outliers", save("band.csv", log()), "--json", "--threshold", "-10");

    assertThat(events(run)).isEmpty();
    assertThat(run.json("series").get(0).at("/after/mean").asDouble()).isZero();
  }

  @Test
  void missedAndPartialSweepsAreGaps() throws IOException {
    String text = log((sweep, hop) -> sweep / 10 != 3 && !(sweep == 100 && hop == 1));
    Path cleaned = folder.resolve("cleaned.csv");
    Cli run = Cli.run("outliers", save("band.csv", text), "--json", "--cleaned", cleaned);

    assertThat(events(run)).containsExactly("unknown 60", "LS 140");
    assertThat(run.json("series").get(0).get("missing").asInt()).isEqualTo(11);
    assertThat(run.summary().get("missed_sweeps").asInt()).isEqualTo(10);
    assertThat(run.err()).contains("missed", "partial");
    assertThat(Files.readAllLines(cleaned)).hasSize(191).contains("100,2024-03-21 06:16:40,,,");
  }

  @Test
  void aClockThatLeapsYearsIsOnlyALongGap() throws IOException {
    String text = log().replaceAll("2024(-03-21, 06:[23])", "2031$1");

    assertThat(Cli.run("outliers", save("band.csv", text), "--json", "--order", "1").events())
        .extracting(event -> event.get("time").asText())
        .containsExactly("2024-03-21 06:10:00", "2031-03-21 06:23:20");
  }

  @Test
  void windowsASpreadsheetOrAPipeChangeNothing() throws IOException {
    String text = log();
    List<JsonNode> expected = results(Cli.run("outliers", save("plain.csv", text), "--json"));
    String german = text.replace(", ", ";").replace('.', ',').replace("2024-03-21", "21.03.2024");
    String american = text.replace(", ", ",").replace("2024-03-21,0", "3/21/2024,");

    for (byte[] saved :
        List.of(
            text.replace("\n", "\r\n").getBytes(UTF_16),
            ("\uFEFF" + german.replace("\n", "\r\n")).getBytes(UTF_8),
            american.getBytes(UTF_8))) {
      Path file = Files.write(folder.resolve("saved.csv"), saved);
      assertThat(results(Cli.run("outliers", file, "--json"))).isEqualTo(expected);
    }
    ByteArrayInputStream pipe = new ByteArrayInputStream(text.getBytes(UTF_8));
    assertThat(results(Cli.runWithInput(pipe, "outliers", "-", "--json"))).isEqualTo(expected);
  }

  @Test
  void aTableKeepsItsRowNumbersAcrossSkippedDays() throws IOException {
    double[] series = Equation17.series(3, 300);
    series[200] += 0.3;
    StringBuilder text = new StringBuilder("day,other,<b>load\n");
    for (int day = 0; day < series.length; day++) {
      if (day / 50 != 2) {
        text.append(LocalDate.of(2024, 1, 1).plusDays(day) + ",7," + series[day] + "\n");
      }
    }
    Path table = save("load.csv", text.toString());
    Path cleaned = folder.resolve("cleaned.csv");
    Cli run = Cli.run("outliers", table, "--column", "<b>load", "--json", "--cleaned", cleaned);

    assertThat(events(run)).containsExactly("AO 150");
    assertThat(run.events().get(0).get("time").asText()).startsWith("2024-07-19");
    assertThat(run.err()).contains("skip 50 steps");
    String[] row = Files.readAllLines(cleaned).get(151).split(",", -1);
    assertThat(Double.parseDouble(row[2])).isEqualTo(series[200]);
    assertThat(Double.parseDouble(row[3])).isCloseTo(series[200] - 0.3, within(0.05));
    assertThat(row[4]).isEqualTo("AO");
    assertThat(events(Cli.run("outliers", cleaned, "--column", "cleaned", "--json"))).isEmpty();
    assertThat(events(Cli.run("outliers", table, "--column", "2", "--json", "--method", "wavelet")))
        .containsExactly("AO 150");
  }

  private Path table(String header, int rows, IntFunction<Object> time) throws IOException {
    StringBuilder text = new StringBuilder(header + ",load\n");
    for (int row = 0; row < rows; row++) {
      text.append(time.apply(row)).append(",7.5\n");
    }
    return save("steady.csv", text.toString());
  }

  private static List<String> forecastTimes(Cli run) {
    return run.succeeded().json("forecast").stream().map(row -> row.get("time").asText()).toList();
  }

  @Test
  void elapsedTimesHaveGapsAndGoOnInTheirOwnUnit() throws IOException {
    Path table = table("time_ms", 30, row -> 250 * (row < 20 ? row : row + 4));
    Cli run = Cli.run("outliers", table, "--json", "--forecast", "500ms");

    assertThat(forecastTimes(run)).containsExactly("8500", "8750");
    assertThat(run.err()).contains("skip 4 steps of 250 ms");
  }

  @Test
  void aConstantMonthlySeriesForecastsItselfByTheCalendar() throws IOException {
    Path table = table("date", 25, row -> LocalDate.of(2022, 1, 1).plusMonths(row));
    Cli run = Cli.run("outliers", table, "--json", "--forecast", "2");

    assertThat(forecastTimes(run)).containsExactly("2024-02-01", "2024-03-01");
    assertThat(run.json("forecast")).allMatch(row -> row.get("high").asDouble() == 7.5);
    assertThat(run.events()).isEmpty();
  }

  @Test
  void aHackrfLogGivesTheSameEventsThoughItsHopsAreOutOfOrder() throws IOException {
    List<String> rows = log().lines().toList();
    StringBuilder text = new StringBuilder();
    for (int first = 0; first < rows.size(); first += 3) {
      for (int hop : new int[] {0, 2, 1}) {
        String row = rows.get(first + hop);
        text.append(row, 0, 20).append(".00000").append(hop);
        text.append(row, 20, row.lastIndexOf(',')).append('\n');
      }
    }

    assertThat(events(Cli.run("outliers", save("hackrf.csv", text.toString()), "--json")))
        .containsExactly("unknown 60", "LS 140");
  }

  @Test
  void aBandWithNothingOverTheLearnedThresholdGetsAWarning() throws IOException {
    Path empty = save("empty.csv", log().replaceAll("-2(\\d)\\.", "-45."));

    assertThat(Cli.run("outliers", empty).succeeded().err())
        .contains("always empty", "--threshold", "median level is -45.");
  }

  @Test
  void aCaptureGivesSamplePositions() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    byte[] iq = new byte[2 * 400_000];
    for (int n = 0; n < iq.length / 2; n++) {
      // Keyed softly: a click would fill the band for one step, and be an outlier of its own.
      double tone = 30 + 30 * Math.tanh((n - 200_400) / 80.0);
      double phase = 2 * Math.PI * 0.26 * n;
      iq[2 * n] = (byte) (128 + 4 * random.nextGaussian() + tone * Math.cos(phase));
      iq[2 * n + 1] = (byte) (128 + 4 * random.nextGaussian() + tone * Math.sin(phase));
    }
    Path capture = Files.write(folder.resolve("g001_433M_1000k.cu8"), iq);
    Cli above = Cli.run("outliers", capture, "--json", "--step", "4ms", "--band", "433.2M:433.3M");

    assertThat(events(above)).contains("LS 200000");
    JsonNode last = above.events().get(above.events().size() - 1);
    assertThat(last.get("end").asInt()).isEqualTo(204_000);
    assertThat(last.get("size").asDouble()).isPositive();
    assertThat(
            events(
                Cli.run("outliers", capture, "--json", "--step", "4ms", "--band", "432.7M:432.8M")))
        .noneMatch(event -> event.startsWith("LS"));
  }

  @Test
  void theReportShowsEveryPart() throws IOException, InterruptedException {
    Path page = folder.resolve("band.html");
    Cli.run("outliers", save("band.csv", log()), "--report", page).succeeded();
    Browser browser = Browser.open(page);

    assertThat(browser.errors()).isEmpty();
    assertThat(browser.text())
        .contains("Waterfall", "occupancy of 100 MHz to 103 MHz", "cleaned", "forecast")
        .contains("2024-03-21 06:23:20", "error reduction");
  }

  @Test
  void refusesWithTheCauseAndLosesNothing() throws IOException {
    Path log = save("band.csv", log());
    Path table = save("short.csv", "load\n" + "1\n5\n2\n".repeat(5));

    Cli.run("outliers", table, "--order", "2,1").refused("15 values", "ARMA(2,1)", "at least 24");
    Cli.run("outliers", table, "--threshold", "3").refused("--critical-value");
    Cli.run("outliers", table, "--forecast", "1h").refused("rate is unknown");
    Cli.run("outliers", save("huge.csv", "1\n5\n2\n".repeat(9) + "1e300\n")).refused("--missing");
    Cli.run("outliers", save("tiny.csv", "1e-99\n5e-99\n".repeat(9))).refused("Change the unit");
    Cli.run("outliers", log, "--band", "88M:90M").refused("no bin", "100 MHz to 103 MHz");
    Cli.run("outliers", log, "--order", "1,1,1").refused("such as 2,0");
    Cli.run("outliers", log, "--order", "40").refused("from 0 to 12");
    Cli.run("outliers", log, "--column", "1").refused("--band");
    Cli.run("outliers", log, "--method", "wavelet", "--forecast", "3").refused("needs a model");
    Cli.run("outliers", log, "--cleaned", log).refused("input");
    assertThat(log).hasContent(log());
  }
}
