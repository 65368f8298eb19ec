package tripwave.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import tripwave.model.evidence.Frame;
import tripwave.model.evidence.Masses;
import tripwave.model.evidence.Rule;
import tripwave.model.evidence.TotalConflictException;
import tripwave.model.fusion.Combiner;
import tripwave.model.fusion.FusionSettings;
import tripwave.support.Shared;

class EvidenceOracleTest {
  private static final Offset<Double> TOLERANCE = within(1e-12);

  @Test
  void everyCaseMatchesExactArithmetic() throws IOException {
    JsonNode cases =
        new ObjectMapper().readTree(Shared.oracle("evidence/cases.json").toFile()).get("cases");
    assertThat(cases).hasSize(16);
    for (JsonNode example : cases) {
      String name = example.get("name").asText();
      Frame frame = new Frame(example.get("frame").valueStream().map(JsonNode::asText).toList());
      List<Masses> sources = new ArrayList<>();
      example
          .get("sources")
          .forEach(source -> sources.add(new Masses(frame, bySet(frame, source))));
      assertThat(Rule.conflict(sources))
          .as(name)
          .isCloseTo(example.get("conflict").asDouble(), TOLERANCE);
      for (Rule rule : Rule.values()) {
        JsonNode expected = example.get(rule.name().toLowerCase(Locale.ROOT));
        if (expected.isNull()) {
          assertThatThrownBy(() -> rule.combine(sources))
              .isInstanceOf(TotalConflictException.class);
        } else {
          check(name + " " + rule, rule.combine(sources), expected);
        }
      }
    }
  }

  @Test
  void closedFormGivesTheCorrectedFraction() {
    double logRatio =
        Combiner.of(FusionSettings.DEFAULT).combine(new double[] {0.5, 0.5}, new double[] {2, 2});
    assertThat(1 / (1 + Math.exp(-logRatio))).isCloseTo(34.0 / 41, TOLERANCE);
  }

  private static void check(String name, Masses found, JsonNode expected) {
    Map<String, LongToDoubleFunction> readouts =
        Map.of(
            "mass",
            found::mass,
            "bel",
            found::belief,
            "pl",
            found::plausibility,
            "betP",
            set -> found.pignistic()[Long.numberOfTrailingZeros(set)]);
    readouts.forEach(
        (key, readout) -> {
          Map<Long, Double> values = bySet(found.frame(), expected.get(key));
          assertThat(values).isNotEmpty();
          values.forEach(
              (set, value) ->
                  assertThat(readout.applyAsDouble(set))
                      .as("%s %s of %d", name, key, set)
                      .isCloseTo(value, TOLERANCE));
        });
    assertThat(found.pic()).as(name).isCloseTo(expected.get("pic").asDouble(), TOLERANCE);
  }

  private static Map<Long, Double> bySet(Frame frame, JsonNode values) {
    Map<Long, Double> bySet = new HashMap<>();
    values.forEachEntry(
        (letters, value) -> bySet.put(frame.set(letters.split("")), value.asDouble()));
    return bySet;
  }
}
