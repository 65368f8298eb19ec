package tripwave.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;
import tripwave.support.Shared;

class TextbookOracleTest {
  @ParameterizedTest
  @ValueSource(strings = {"tiny", "mean_shift", "variance_shift"})
  void matchesAnIndependentImplementation(String name) throws IOException {
    JsonNode oracle = new ObjectMapper().readTree(Shared.oracle("bocd/" + name + ".json").toFile());
    JsonNode prior = oracle.get("prior");
    JsonNode input = oracle.get("input");
    Predictive textbook =
        new Predictive.Textbook(
            prior.get("mu").asDouble(),
            prior.get("kappa").asDouble(),
            prior.get("alpha").asDouble(),
            prior.get("beta").asDouble());
    Hazard hazard = new Hazard.Constant(oracle.get("hazard").asDouble());
    FloatBocd bocd = new FloatBocd(new FloatSettings(textbook, hazard, 1, input.size(), 0));

    assertThat(input).isNotEmpty();
    for (int i = 0; i < input.size(); i++) {
      assertThat(bocd.update(input.get(i).asDouble()).length())
          .isEqualTo(oracle.get("mapRunLength").get(i).asInt());
      assertThat(bocd.logEvidence())
          .isCloseTo(oracle.get("logEvidence").get(i).asDouble(), within(1e-9));
      for (int run = 0; run <= i + 1; run++) {
        assertThat(bocd.probability(run))
            .isCloseTo(oracle.get("posterior").get(i).get(run).asDouble(), within(1e-10));
      }
    }
  }
}
