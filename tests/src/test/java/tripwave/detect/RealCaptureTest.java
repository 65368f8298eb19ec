package tripwave.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.detect.FaultTrial.Kind;
import tripwave.detect.FaultTrial.Tally;
import tripwave.support.Cli;
import tripwave.support.Shared;

class RealCaptureTest {
  private static Cli detect(String name, Object... flags) {
    Stream<Object> command = Stream.of("detect", Shared.data(name), "--json", "--method=kld");
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray()).succeeded();
  }

  @Test
  void theBurstIsFoundInVerifiedVerilog() {
    Cli run =
        detect(
            "lte-tdd-burst.cu8",
            "--rate",
            "1.92M",
            "--period",
            38400,
            "--on",
            "verilator",
            "--verify");
    assertThat(run.summary().get("verified").asBoolean()).isTrue();
    assertThat(run.summary().get("verified_words").asLong())
        .isGreaterThan(1_920_000 - 38_400 - 1024);
    assertThat(run.events()).hasSize(1);
    assertThat(run.events().get(0).get("start").asLong()).isCloseTo(217_700, within(1024L));
    assertThat(run.events()).isEqualTo(detect("lte-tdd-burst.cu8", "--period", "20ms").events());
  }

  @Test
  void theBurstNeedsNoSettings() {
    Cli run = detect("lte-tdd-burst.cu8");
    assertThat(run.settings().get("period").asDouble()).isCloseTo(38_400, withinPercentage(0.1));
    assertThat(run.json("pattern")).isEmpty();
    assertThat(run.events()).hasSize(1);
    assertThat(run.events().get(0).get("start").asLong()).isGreaterThan(215_000);
    assertThat(run.events().get(0).get("end").asLong()).isLessThan(305_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rate=1.92M", "--period=19202"})
  void theIdleCellGivesNothing(String flag) {
    assertThat(detect("lte-tdd-idle.cu8", flag).json())
        .extracting(line -> line.get("type").asText())
        .containsExactly("run", "summary");
  }

  @Test
  void theStepOutranksTheOtherEvents() {
    JsonNode strongest =
        detect("lte-tdd-step.cu8", "--rate", "1.92M").events().stream()
            .max(Comparator.comparingDouble(event -> event.get("score").asDouble()))
            .orElseThrow();
    assertThat(strongest.get("rank").asInt()).isEqualTo(1);
    assertThat(strongest.get("start").asLong()).isGreaterThan(1_285_000);
    assertThat(strongest.get("end").asLong()).isLessThan(1_360_000);
  }

  @Test
  void aCellsHabitsFoldIntoPatterns() {
    Cli run = detect("lte-tdd-cyclic.cu8", "--rate", "1.92M");
    assertThat(run.events()).hasSizeLessThanOrEqualTo(5);
    assertThat(run.json("pattern"))
        .extracting(line -> Math.round(line.get("spacing").asDouble() / 100))
        .contains(480L, 3072L);
  }

  @ParameterizedTest
  @CsvSource({"eloran-anthorn.wav, 807.65", "dmr-call.sigmf-meta, 2880"})
  void thePeriodIsASmallMultipleOfTheTrueOne(String name, double truth) {
    double multiple = detect(name).settings().get("period").asDouble() / truth;
    assertThat(Math.round(multiple)).isBetween(1L, 4L);
    assertThat(multiple).isCloseTo(Math.rint(multiple), withinPercentage(0.2));
  }

  @Test
  void everyOtherCaptureRuns() throws IOException {
    try (Stream<Path> files = Files.list(Shared.data("INDEX.md").getParent())) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.matches(".*\\.(cu8|cs16|complex16s|wav|sigmf-meta)"))
              .filter(name -> !name.matches("lte-tdd-(burst|idle|step|cyclic).*|(eloran|dmr)-.*"))
              .toList();
      assertThat(names).hasSizeGreaterThanOrEqualTo(11);
      for (String name : names) {
        assertThat(detect(name).summary().get("samples").asLong()).as(name).isGreaterThan(100_000);
      }
    }
  }

  @Test
  void nineInTenPlantedFaultsAreFoundWithNoFalseEvent() throws IOException {
    FaultTrial trial = new FaultTrial(Shared.data("lte-tdd-idle.cu8"));
    int planted = 0;
    int found = 0;
    for (Kind kind : List.of(Kind.TONE, Kind.NOISE, Kind.DROPOUT, Kind.CARRIER)) {
      Tally tally = trial.run(kind, kind == Kind.CARRIER ? 0 : -3, "--method=kld", 2, 24);
      assertThat(tally.falseEvents()).as("%s", kind).isZero();
      planted += tally.planted();
      found += tally.found();
    }
    assertThat((double) found / planted).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void dropoutsInTheOpeningDoNotHalveThePeriod(@TempDir Path folder) throws IOException {
    short[] iq = Recordings.read(Shared.data("lte-tdd-idle.cu8"));
    for (int start : new int[] {96_856, 411_467, 826_915}) {
      Arrays.fill(iq, 2 * start, 2 * (start + 1920), (short) 0);
    }
    Cli run = Cli.run("detect", Recordings.write(folder.resolve("gaps.cu8"), iq), "--json");
    assertThat(run.settings().get("period").asInt()).isEqualTo(19_202);
    assertThat(run.events()).hasSize(3);
  }
}
