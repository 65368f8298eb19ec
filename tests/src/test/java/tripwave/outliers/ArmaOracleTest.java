package tripwave.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.model.arma.ArmaFit;
import tripwave.model.arma.ArmaFitter;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.arma.Forecast;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierKind;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.outliers.OutlierStatistics;
import tripwave.support.Shared;

/** Holds the models to R's arima and tsoutliers, whose positions count from 1. */
class ArmaOracleTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Named<JsonNode>> oracles() throws IOException {
    List<Named<JsonNode>> oracles = new ArrayList<>();
    try (Stream<Path> files = Files.list(Shared.oracle("arma"))) {
      for (Path file : files.sorted().toList()) {
        oracles.add(Named.of(file.getFileName().toString(), JSON.readTree(file.toFile())));
      }
    }
    assertThat(oracles).hasSizeGreaterThanOrEqualTo(10);
    return oracles;
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void exactFit(JsonNode oracle) {
    double[] series = numbers(oracle, "series");
    JsonNode expected = oracle.get("ml");
    ArmaFit fit = ArmaFitter.exact(series, order(oracle));

    assertClose(fit.model(), model(expected));
    assertThat(fit.logLikelihood()).isCloseTo(expected.get("loglik").asDouble(), within(1e-3));
    assertThat(fit.aic()).isCloseTo(expected.get("aic").asDouble(), within(1e-3));
    double[] errors = fit.model().standardErrors(series);
    assertThat(errors).hasSize(expected.get("stdErrors").size());
    for (int k = 0; k < errors.length; k++) {
      assertThat(errors[k]).isCloseTo(numbers(expected, "stdErrors")[k], withinPercentage(5));
    }
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void conditionalFit(JsonNode oracle) {
    assertClose(
        ArmaFitter.conditional(numbers(oracle, "series"), order(oracle)).model(),
        model(oracle.get("css")));
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void residualsAndForecasts(JsonNode oracle) {
    double[] series = numbers(oracle, "series");
    JsonNode expected = oracle.get("ml");
    ArmaModel model = model(expected);
    double tolerance = 1e-5 * Math.sqrt(model.variance());
    List<Forecast> forecasts = model.forecast(series, 10);

    assertThat(model.residuals(series))
        .containsExactly(numbers(expected, "residuals"), within(tolerance));
    assertThat(forecasts.stream().mapToDouble(Forecast::value).toArray())
        .containsExactly(numbers(expected, "forecast"), within(tolerance));
    assertThat(forecasts.stream().mapToDouble(Forecast::standardError).toArray())
        .containsExactly(numbers(expected, "forecastSe"), within(tolerance));
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void firstPassStatistics(JsonNode oracle) {
    OutlierStatistics statistics =
        new OutlierStatistics(model(oracle.get("ml")), numbers(oracle, "series"));
    assertThat(oracle.get("firstPass")).isNotEmpty();
    for (JsonNode row : oracle.get("firstPass")) {
      for (OutlierKind kind : List.of(OutlierKind.ADDITIVE, OutlierKind.INNOVATIONAL)) {
        Outlier actual = statistics.at(row.get("t").asInt() - 1, kind);
        Map.of("omega", actual.size(), "tau", actual.statistic())
            .forEach(
                (field, value) -> {
                  double expected = row.get(field + kind.label()).asDouble();
                  assertThat(value)
                      .isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
                });
      }
    }
  }

  @ParameterizedTest
  @MethodSource("oracles")
  void detection(JsonNode oracle) {
    JsonNode tso = oracle.get("tso");
    OutlierAnalysis analysis =
        OutlierDetector.analyse(
            numbers(oracle, "series"),
            OutlierSettings.DEFAULT.withOrder(order(oracle)).withLevelShifts(false));
    // Borderline in lh, and planted but missed by tsoutliers in wang_ar2.
    int undecided = Map.of("lh", 46, "wang_ar2", 876).getOrDefault(oracle.get("name").asText(), 0);
    List<Outlier> found =
        analysis.outliers().stream().filter(outlier -> outlier.index() + 1 != undecided).toList();
    List<JsonNode> expected =
        tso.get("outliers").valueStream().filter(row -> row.get("t").asInt() != undecided).toList();

    assertThat(analysis.criticalValue())
        .isCloseTo(tso.get("criticalValue").asDouble(), within(0.005));
    assertThat(found).hasSameSizeAs(expected);
    double sigma = Math.sqrt(tso.get("sigma2").asDouble());
    for (int k = 0; k < found.size(); k++) {
      JsonNode row = expected.get(k);
      boolean last = row.get("t").equals(oracle.get("n"));
      assertThat(found.get(k).index() + 1).isEqualTo(row.get("t").asInt());
      assertThat(found.get(k).kind().label())
          .isEqualTo(last ? "unknown" : row.get("type").asText());
      assertThat(found.get(k).size()).isCloseTo(row.get("omega").asDouble(), within(0.3 * sigma));
    }
    assertThat(analysis.after().phi()).containsExactly(numbers(tso, "phi"), within(0.1));
    assertThat(analysis.after().theta()).containsExactly(numbers(tso, "theta"), within(0.1));
  }

  @Test
  void theNileDropsAtRow28() throws IOException {
    JsonNode nile = JSON.readTree(Shared.oracle("arma/nile.json").toFile());
    for (OutlierSettings settings :
        List.of(OutlierSettings.DEFAULT, OutlierSettings.DEFAULT.withOrder(order(nile)))) {
      List<Outlier> found = OutlierDetector.analyse(numbers(nile, "series"), settings).outliers();

      assertThat(found).extracting(Outlier::index).containsExactly(28);
      assertThat(found.get(0).kind()).isEqualTo(OutlierKind.LEVEL_SHIFT);
      assertThat(found.get(0).size()).isCloseTo(-248, within(5.0));
    }
  }

  private static void assertClose(ArmaModel actual, ArmaModel expected) {
    assertThat(actual.phi()).containsExactly(expected.phi(), within(1e-3));
    assertThat(actual.theta()).containsExactly(expected.theta(), within(1e-3));
    assertThat(actual.mean())
        .isCloseTo(expected.mean(), within(0.01 * Math.sqrt(expected.variance())));
    assertThat(actual.variance()).isCloseTo(expected.variance(), withinPercentage(0.1));
  }

  private static ArmaOrder order(JsonNode oracle) {
    return new ArmaOrder(oracle.get("p").asInt(), oracle.get("q").asInt());
  }

  private static ArmaModel model(JsonNode fit) {
    return new ArmaModel(
        numbers(fit, "phi"),
        numbers(fit, "theta"),
        fit.get("mean").asDouble(),
        fit.get("sigma2").asDouble());
  }

  private static double[] numbers(JsonNode node, String field) {
    return JSON.convertValue(node.get(field), double[].class);
  }
}
