package tripwave.auto;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.detect.FaultTrial;
import tripwave.support.Cli;
import tripwave.support.Shared;

class CorpusTest {
  @Test
  void allButOneOfTheLabelledCapturesAreRight() throws IOException {
    List<Corpus.Grade> grades =
        Corpus.all().stream().map(capture -> capture.grade(capture.detect())).toList();
    assertThat(grades).filteredOn(Corpus.Grade::right).hasSizeGreaterThanOrEqualTo(19);
    assertThat(grades.stream().mapToLong(Corpus.Grade::falseEvents).sum()).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"doorbell_868.3M_250k.cu8", "dmr-steps.sigmf-meta"})
  void theSimulatedMonitorGivesTheModelsEvents(String name) {
    Path capture = Shared.corpus(name);
    Cli simulated = Cli.run("detect", capture, "--json", "--on=verilator", "--verify");
    assertThat(simulated.summary().get("verified").asBoolean()).isTrue();
    assertThat(simulated.events())
        .isNotEmpty()
        .isEqualTo(Cli.run("detect", capture, "--json").events());
  }

  @Test
  void eachBandHoldsTheCentreThatTheRecordistGave() throws IOException {
    Path meta = Shared.corpus("nbiot.sigmf-meta");
    List<JsonNode> events = Cli.run("detect", meta, "--json").events();
    for (JsonNode mark : new ObjectMapper().readTree(meta.toFile()).get("annotations")) {
      long middle =
          mark.get("core:sample_start").asLong() + mark.get("core:sample_count").asLong() / 2;
      double low = mark.get("core:freq_lower_edge").asDouble();
      double high = mark.get("core:freq_upper_edge").asDouble();
      JsonNode event =
          events.stream()
              .filter(
                  one -> one.get("start").asLong() <= middle && middle < one.get("end").asLong())
              .findFirst()
              .orElseThrow();
      assertThat((low + high) / 2)
          .isBetween(event.get("low_hz").asDouble(), event.get("high_hz").asDouble());
      assertThat(event.get("high_hz").asDouble() - event.get("low_hz").asDouble())
          .isLessThan(high - low + 40e3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NARROW_FSK, -15, 10, 90",
    "WIDE_FSK, -15, 2, 13",
    "LONG_TONE, -20, 2, 18",
    "NOISE, -3, 2, 19",
    "CARRIER, 0, 2, 20"
  })
  void faintFaultsAreFoundInAnIdleCell(FaultTrial.Kind kind, double decibels, int copies, int least)
      throws IOException {
    FaultTrial.Tally tally =
        new FaultTrial(Shared.data("lte-tdd-idle.cu8"))
            .run(kind, decibels, "--method=auto", copies, 10);
    assertThat(tally.found()).isGreaterThanOrEqualTo(least);
    assertThat(tally.falseEvents()).isZero();
  }
}
