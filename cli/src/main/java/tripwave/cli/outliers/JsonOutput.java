package tripwave.cli.outliers;

import java.util.List;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.outliers.Finding.Prediction;
import tripwave.model.arma.ArmaModel;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.LearnedThreshold;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;

/** Prints the findings as JSON Lines. */
final class JsonOutput {
  private JsonOutput() {}

  static void print(
      Console console, JsonLine settings, Readings readings, List<Finding> findings, int steps) {
    Timeline timeline = readings.timeline();
    console.emit(
        JsonLine.run("outliers", "float").put("input", readings.name()).put("settings", settings));
    for (Finding finding : findings) {
      Track track = finding.track();
      console.emit(series(timeline, finding));
      for (Outlier outlier : finding.outliers()) {
        long start = timeline.position(outlier.index());
        JsonLine event =
            JsonLine.event(start, start + timeline.span())
                .put("score", Math.abs(outlier.statistic()))
                .put("kind", outlier.kind().label())
                .put("size", outlier.size())
                .put("statistic", outlier.statistic())
                .put("time", timeline.label(outlier.index()));
        console.emit(of(track, event));
      }
      int slot = timeline.size();
      for (Prediction step : finding.forecast(steps)) {
        JsonLine line =
            JsonLine.of("forecast")
                .put("start", timeline.position(slot))
                .put("value", step.value())
                .put("low", step.low())
                .put("high", step.high())
                .put("time", timeline.label(slot));
        console.emit(of(track, line));
        slot++;
      }
    }
    console.emit(
        JsonLine.summary()
            .put(timeline.unit().noun + "s", (long) timeline.recorded() * timeline.span())
            .put("missed_" + timeline.unit().noun + "s", timeline.missed() * timeline.span())
            .put("events", findings.stream().mapToInt(each -> each.outliers().size()).sum()));
  }

  private static JsonLine series(Timeline timeline, Finding finding) {
    Track track = finding.track();
    JsonLine line =
        of(track, JsonLine.of("series"))
            .put("values", track.present())
            .put("missing", timeline.recorded() + timeline.missed() - track.present())
            .put("critical_value", finding.criticalValue());
    Track.Occupancy occupancy = track.occupancy();
    if (occupancy != null) {
      LearnedThreshold learned = occupancy.learned();
      line.put("bins", occupancy.bins())
          .put("threshold_db", occupancy.threshold())
          .put("floor_db", learned == null ? Double.NaN : learned.floor());
    }
    OutlierAnalysis analysis = finding.analysis();
    if (analysis != null) {
      line.put("before", model(analysis.before()))
          .put("after", model(analysis.after()))
          .put("error_reduction", analysis.errorReduction())
          .put("limit_reached", analysis.limitReached());
    }
    return line;
  }

  private static JsonLine of(Track track, JsonLine line) {
    Band band = track.band();
    if (band != null) {
      return line.put("low_hz", band.low()).put("high_hz", band.high());
    }
    return track.occupancy() == null ? line.put("column", track.name()) : line;
  }

  private static JsonLine model(ArmaModel model) {
    return JsonLine.object()
        .put("phi", model.phi())
        .put("theta", model.theta())
        .put("mean", model.mean())
        .put("variance", model.variance());
  }
}
