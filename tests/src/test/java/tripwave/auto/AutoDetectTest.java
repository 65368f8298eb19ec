package tripwave.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.analysis.internal.samples.SampleCaptures;
import tripwave.detect.Recordings;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;
import tripwave.support.Browser;
import tripwave.support.Cli;
import tripwave.support.Shared;

class AutoDetectTest {
  private static final double RATE = 1e6;

  @TempDir Path folder;

  private Cli detect(Air air, Object... flags) throws IOException {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "detect", air.save(folder.resolve("air.cs16")), "--rate", RATE, "--json"),
                    Stream.of(flags))
                .toArray())
        .succeeded();
  }

  private static void assertIs(JsonNode event, String what, long start, long end, long slack) {
    assertThat(event.get("what").asText()).as("%s", event).isEqualTo(what);
    assertThat(event.get("start").asLong()).as("%s", event).isCloseTo(start, within(slack));
    assertThat(event.get("end").asLong()).as("%s", event).isCloseTo(end, within(slack));
  }

  @ParameterizedTest
  @CsvSource({"900, 30", "900, 10", "6000, 30", "6000, 3"})
  void aKeyedMessageIsOneEvent(int symbol, double decibels) throws IOException {
    Air air = new Air(130 * symbol);
    IntStream.range(0, 3).forEach(n -> air.message((10 + 40 * n) * symbol, symbol, decibels));
    List<JsonNode> events = detect(air).events();
    assertThat(events).hasSize(3);
    for (int n = 0; n < 3; n++) {
      assertIs(
          events.get(n),
          "burst",
          (10L + 40L * n) * symbol,
          (34L + 40L * n) * symbol - symbol / 3,
          300);
    }
  }

  @ParameterizedTest
  @CsvSource({"500, 10000", "4000, 20000", "12000, 20000"})
  void regularBurstsInAnEmptyBandStayEvents(int length, int spacing) throws IOException {
    int count = length < spacing / 3 ? 40 : 12;
    Air air = new Air(count * spacing + 5000);
    IntStream.range(0, count).forEach(n -> air.tone(3000 + n * spacing, length, 20, -0.2));
    Cli run = detect(air);
    assertThat(run.events())
        .hasSize(count)
        .allSatisfy(
            event -> {
              assertThat(event.get("level_db").asDouble()).isCloseTo(20, within(1.0));
              assertThat(-0.2 * RATE)
                  .isBetween(event.get("low_hz").asDouble(), event.get("high_hz").asDouble());
            });
    assertThat(run.summary().get("signal").asText()).isEqualTo("bursts");
  }

  @Test
  void theStartIsSearchedAndATransmissionOutlastsManySpans() throws IOException {
    List<JsonNode> events =
        detect(
                new Air(9_000_000)
                    .tone(0, 5000, 25, 0.3)
                    .tone(1_000_000, 6_500_000, 20, 0.1)
                    .tone(8_990_000, 10_000, 20, 0.2))
            .events();
    assertThat(events).hasSize(3);
    assertIs(events.get(0), "burst", 0, 5000, 100);
    assertIs(events.get(1), "burst", 1_000_000, 7_500_000, 100);
    assertThat(events.get(2).get("kind").asText()).isEqualTo("unknown");
  }

  @Test
  void burstsAreFoundOnceWhereverTheSpansEnd() throws IOException {
    Air air = new Air(8_000_000);
    SplittableRandom random = new SplittableRandom(3);
    List<Integer> starts =
        IntStream.range(0, 159).map(n -> 50_000 * n + random.nextInt(20_000)).boxed().toList();
    starts.forEach(start -> air.tone(start, 2000 + random.nextInt(8000), 18, 0.05));
    List<JsonNode> events = detect(air).events();
    assertThat(events).hasSameSizeAs(starts);
    for (int n = 0; n < starts.size(); n++) {
      assertThat(events.get(n).get("start").asInt()).isCloseTo(starts.get(n), within(100));
    }
  }

  @Test
  void aStepADropoutAndAFaintToneAreEachNamed() throws IOException {
    assertThat(detect(new Air(400_000).gain(150_000, 400_000, 2)).events())
        .singleElement()
        .satisfies(event -> assertIs(event, "step", 150_000, 150_000, 1500));
    assertThat(
            detect(new Air(400_000).tone(0, 400_000, 20, 0.1).gain(200_000, 202_000, -20)).events())
        .singleElement()
        .satisfies(event -> assertIs(event, "dropout", 200_000, 202_000, 200));
    assertThat(detect(new Air(900_000).tone(500_000, 40_000, -16, 0.25)).events())
        .singleElement()
        .satisfies(
            event -> {
              assertIs(event, "carrier", 500_000, 540_000, 8000);
              assertThat(event.get("low_hz").asDouble()).isBetween(0.22 * RATE, 0.25 * RATE);
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 0.95})
  void noiseGivesNothingAndNoRemark(double pole) throws IOException {
    Cli run = detect(new Air(6_000_000).coloured(pole));
    assertThat(run.json()).hasSize(2);
    assertThat(run.summary().has("unlike_noise")).isFalse();
  }

  @Test
  void aSteadyJammerGivesNoEventButARemark() throws IOException {
    Cli swept = detect(new Air(600_000).chirp(0, 600_000, 15, n -> n % 237 / 237.0 - 0.5));
    assertThat(swept.events()).isEmpty();
    assertThat(swept.summary().get("unlike_noise").asText()).isEqualTo("swept");
    assertThat(
            detect(new Air(600_000).tone(0, 600_000, -3, 0.2))
                .summary()
                .get("unlike_noise")
                .asText())
        .isEqualTo("line");
  }

  @Test
  void aFramedSignalsFaultsAreOneEventEachOnEveryEngine() throws IOException {
    Path scene = new SampleCaptures(folder).tdd();
    List<JsonNode> events = Cli.run("detect", scene, "--json").events();
    assertThat(events)
        .map(event -> event.get("what").asText())
        .containsExactly("burst", "burst", "burst", "dropout", "step");
    for (int n = 0; n < events.size(); n++) {
      assertThat(events.get(n).get("start").asLong())
          .isCloseTo(TddScene.paperFaults().get(n).start(), within(1500L));
    }
    Cli verified = Cli.run("detect", scene, "--json", "--on", "verilator", "--verify");
    assertThat(verified.events()).isEqualTo(events);
    assertThat(verified.summary().get("verified_words").asLong()).isGreaterThan(500_000);
    assertThat(Cli.run("detect", scene, "--json", "--threshold", 2).events()).hasSize(3);
  }

  @Test
  void aHabitIsAPatternAndAFewFramesAreEnough() throws IOException {
    Cli cyclic = Cli.run("detect", new SampleCaptures(folder).cyclic(), "--json");
    assertThat(cyclic.events()).isEmpty();
    assertThat(cyclic.json("pattern"))
        .singleElement()
        .satisfies(
            pattern ->
                assertThat(pattern.get("spacing").asDouble())
                    .isCloseTo(7 * TddScene.FRAME, within(5.0)));
    Fault burst = new Fault(Fault.Kind.INTERFERING_BURST, 60_600, 64_600);
    Path brief =
        Recordings.write(
            folder.resolve("brief.cs16"),
            new TddScene(5, List.of(burst, new Fault(Fault.Kind.POWER_STEP, 115_200, 200_000)))
                .next(16 * TddScene.FRAME));
    assertThat(Cli.run("detect", brief, "--json").events())
        .map(event -> event.get("kind").asText())
        .containsExactly("passing", "lasting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cu8", "cs16", "cf32"})
  void aPipeWithTheFilesProfileGivesTheFilesEvents(String format) throws IOException {
    Path file =
        new Air(5_000_000)
            .message(100_000, 3000, 25)
            .tone(2_000_000, 300_000, 15, 0.1)
            .tone(3_000_000, 30_000, -5, -0.3)
            .gain(4_000_000, 5_000_000, 3)
            .save(folder.resolve("air." + format));
    Path profile = folder.resolve("air.json");
    List<JsonNode> events = Cli.run("detect", file, "--json", "--save-profile", profile).events();
    events.forEach(event -> ((ObjectNode) event).remove("rank"));
    Cli piped =
        Cli.runWithInput(
            Files.newInputStream(file),
            "detect",
            "-",
            "--format",
            format,
            "--json",
            "--profile",
            profile);
    assertThat(piped.events()).hasSizeGreaterThanOrEqualTo(3).isEqualTo(events);
    assertThat(piped.json("alarm").get(0).get("start").asLong()).isCloseTo(100_000, within(1500L));
  }

  @Test
  void whatOnlyTheDivergenceTookStillChoosesIt() throws IOException {
    Path scene = new SampleCaptures(folder).tdd();
    Path first =
        Shared.root().resolve("tests/src/test/resources/tripwave/release/profile-1-kld.json");
    Map<String, String> methods =
        Map.of(
            "--period=5ms",
            "kld",
            "--period=auto",
            "kld",
            "--no-rising",
            "kld",
            "--profile=" + first,
            "kld",
            "--bins=8",
            "auto",
            "--learn=100k",
            "auto");
    methods.forEach(
        (flag, method) ->
            assertThat(
                    Cli.run("detect", scene, flag, "--json")
                        .json("run")
                        .get(0)
                        .get("method")
                        .asText())
                .as(flag)
                .isEqualTo(method));
    JsonNode paper = Cli.run("detect", scene, "--method=kld", "--json").settings();
    JsonNode auto = Cli.run("detect", scene, "--json").settings();
    paper
        .properties()
        .forEach(setting -> assertThat(auto.get(setting.getKey())).isEqualTo(setting.getValue()));
  }

  @Test
  void theReportBoxesEachEventAndShowsItBesideWhatIsNormal() throws Exception {
    Path page = folder.resolve("page.html");
    detect(
        new Air(300_000).tone(100_000, 5000, 20, 0.1).tone(200_000, 5000, 10, 0.2),
        "--report",
        page);
    Browser browser =
        Browser.open(
            page,
            """
        document.querySelectorAll("tr.event")[1].click();
        await settled();
        return [report.panels[0].boxes.length, document.querySelectorAll(".insets canvas").length];
        """);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.result()).isEqualTo("2,3");
    assertThat(browser.text())
        .contains("Recognised bursts", "the event, from sample 19", "normal, from sample 19");
  }
}
