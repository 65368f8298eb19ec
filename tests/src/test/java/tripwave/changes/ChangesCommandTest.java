package tripwave.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.support.Browser;
import tripwave.support.Cli;

class ChangesCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--on fixed",
        "--on float",
        "--model gaussian",
        "--hazard learn",
        "--cap 16",
        "--cap 256"
      })
  void placesASmallStepBesideAHugeOne(String flags) throws IOException {
    Path series = twoSteps(1, 0);
    List<JsonNode> events = changes(series, flags).events();
    assertThat(events).hasSize(2);
    assertThat(events.get(0).path("start").asInt()).isBetween(149, 151);
    assertThat(events.get(0).path("detected").asInt()).isBetween(150, 160);
    List<String> segment =
        Files.readAllLines(series).subList(events.get(0).path("start").asInt(), 300);
    assertThat(events.get(0).path("mean").asDouble())
        .isCloseTo(
            segment.stream().collect(Collectors.averagingDouble(Double::parseDouble)),
            within(1e-9));
    assertThat(events.get(1).path("start").asInt()).isEqualTo(300);
    assertThat(events.get(1).path("end").asInt()).isEqualTo(450);
  }

  @Test
  void theTextbookFormFindsAStep() throws IOException {
    Cli run = changes(write(noisy(200, row -> row < 90 ? 0 : 5)), "--model textbook");
    assertThat(starts(run)).containsExactly(90);
    assertThat(run.json("run").get(0).path("engine").asText()).isEqualTo("float");
  }

  @Test
  void neitherScaleNorOffsetMovesAChange() throws IOException {
    List<Integer> plain = starts(changes(twoSteps(1, 0), ""));
    assertThat(starts(changes(twoSteps(1e-9, 0), ""))).isEqualTo(plain);
    assertThat(starts(changes(twoSteps(1, 1e9), ""))).isEqualTo(plain);
    assertThat(Cli.run("changes", twoSteps(1, 1e9)).out())
        .containsPattern("1000000005\\.\\d|1000000004\\.\\d");
  }

  @Test
  void aSimulatedCoreGivesWhatTheModelGives() throws IOException {
    Path series = write(noisy(50, row -> row < 25 ? 0 : 9));
    Cli simulated = changes(series, "--cap 16 --on icarus --verify");
    assertThat(simulated.events()).hasSize(1).isEqualTo(changes(series, "--cap 16").events());
    assertThat(simulated.summary().path("verified_words").asInt()).isEqualTo(6 * 50);
  }

  @Test
  void beatsThePublishedDefaultsOnTheRealSeries() throws IOException {
    List<Tcpd> all = Tcpd.realSeries();
    Tcpd.Scores scores = Tcpd.score(all, series -> series.changes(""));
    assertThat(all).hasSize(24);
    assertThat(scores.f1()).isGreaterThan(0.70);
    assertThat(scores.covering()).isGreaterThan(0.66);
  }

  @Test
  void theMeasuresGiveTheKnownScoresForNoChangeAtAll() throws IOException {
    Tcpd.Scores scores = Tcpd.score(Tcpd.realSeries(), series -> List.of());
    assertThat(scores.f1()).isCloseTo(0.642, within(0.001));
    assertThat(scores.covering()).isCloseTo(0.552, within(0.001));
  }

  @Test
  void aConstantSeriesHasNoChange() throws IOException {
    assertThat(Cli.run("changes", write("7\n".repeat(300))).succeeded().out())
        .contains("No change in 300 rows.");
  }

  @Test
  void missingValuesAreCountedAndLaterRowsKeepTheirNumbers() throws IOException {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(n -> (1950 + n) + ",x," + (n % 10 == 3 ? "" : n < 40 ? "1" : "9") + "\n")
            .collect(Collectors.joining());
    Path trace = folder.resolve("trace.csv");
    Cli run =
        Cli.run(
                "changes",
                write("year,site,load\n" + rows),
                "--column",
                "load",
                "--trace",
                trace,
                "--json")
            .succeeded();
    assertThat(starts(run)).containsExactly(40);
    assertThat(run.events().get(0).path("time").asText()).startsWith("1990");
    assertThat(run.summary().path("missing").asInt()).isEqualTo(6);
    assertThat(Files.readAllLines(trace)).hasSize(55).last().asString().startsWith("59,9");
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    Cli.run("changes", write("4\n")).refused("too short", "1 value", "at least 3");
    Cli.run("changes", write("a\n4\n5\n")).refused("too short", "2 values");
    Path series = twoSteps(1, 0);
    Cli.run("changes", series, "--model", "gaussian", "--on", "verilator")
        .refused("only in floating point");
    Cli.run("changes", series, "--hazard", "learn", "--on", "fixed").refused("--hazard learn");
    Cli.run("changes", series, "--hazard", "often").refused("'often'", "or learn");
    Cli.run("changes", series, "--hazard", "0.9").refused("hazard must be");
    Cli.run("changes", series, "--cap", "300").refused("--cap must be from 16 to 256");
    Cli.run("changes", series, "--noise", "0").refused("--noise");
    Cli.run("changes", series, "--verify").refused("--on verilator");
    Cli.run("changes", series, "--trace", series).refused("input");
    Cli.run("changes", Files.write(folder.resolve("x.cu8"), new byte[999]))
        .refused("capture", "detect");
  }

  @Test
  void theReportShowsThePosteriorUnderTheSeries() throws Exception {
    Path page = folder.resolve("page.html");
    Cli.run(
            "changes",
            write("<b>load</b>\n" + noisy(200, row -> row < 77 ? 0 : 9)),
            "--report",
            page)
        .succeeded();
    Browser browser = Browser.open(page);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.text())
        .containsSubsequence("<b>load</b>", "Run-length posterior", "Changes", "77");
  }

  @Test
  void theDemoFindsWhatItPlants() {
    JsonNode summary =
        Cli.run("demo", "bocd", "--on", "fixed", "-o", folder, "--json").succeeded().summary();
    assertThat(summary.path("found").asInt()).isEqualTo(4);
    assertThat(summary.path("extra").asInt()).isZero();
    assertThat(folder.resolve("tw_bocd/tw_bocd.v")).exists();
  }

  static Cli changes(Path file, String flags) {
    List<Object> words = new ArrayList<>(List.of("changes", file, "--json"));
    Pattern.compile("\\S+").matcher(flags).results().forEach(word -> words.add(word.group()));
    return Cli.run(words.toArray()).succeeded();
  }

  static List<Integer> starts(Cli run) {
    return run.events().stream().map(event -> event.path("start").asInt()).toList();
  }

  private Path twoSteps(double scale, double offset) throws IOException {
    return write(
        noisy(450, row -> row < 150 ? 0 : row < 300 ? 5 : 505)
            .lines()
            .map(line -> Double.parseDouble(line) * scale + offset + "\n")
            .collect(Collectors.joining()));
  }

  private static String noisy(int rows, IntToDoubleFunction level) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, rows)
        .mapToObj(row -> level.applyAsDouble(row) + random.nextGaussian() + "\n")
        .collect(Collectors.joining());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("series.csv"), text);
  }
}
