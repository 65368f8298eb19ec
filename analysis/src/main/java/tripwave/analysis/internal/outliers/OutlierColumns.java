package tripwave.analysis.internal.outliers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.arma.ArmaModel;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.LearnedThreshold;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;

/** The findings in one series: the series itself with its models, its outliers and its forecast. */
public final class OutlierColumns {
  private record Stage(String name, ArmaModel model) {}

  private record Step(int slot, Fit.Prediction prediction) {
    String level(double value) {
      return OutlierColumns.level(value, prediction.high() - prediction.low());
    }
  }

  private static final Columns<Stage> MODELS =
      new Columns<Stage>("model")
          .key("model", Stage::name)
          .words("model", Stage::name)
          .words("order", s -> s.model.order())
          .words("mean", s -> level(s.model.mean(), Math.sqrt(s.model.variance())))
          .words("sigma", s -> Math.sqrt(s.model.variance()))
          .words("phi", s -> coefficients(s.model.phi()))
          .words("theta", s -> coefficients(s.model.theta()));

  private final Timeline timeline;
  private final Fit fit;
  private final Track track;
  final Columns<Outlier> events = new Columns<>("event");

  public OutlierColumns(Timeline timeline, Fit fit) {
    this.timeline = timeline;
    this.fit = fit;
    this.track = fit.track();
    placed(events, Outlier::index)
        .key("end", o -> timeline.position(o.index()) + timeline.timing().span())
        .key("score", o -> Math.abs(o.statistic()))
        .key("kind", o -> o.kind().label())
        .words("kind", o -> o.kind().label())
        .key("size", Outlier::size)
        .figure("size", o -> (o.size() > 0 ? "+" : "") + Units.number(o.size()))
        .key("statistic", Outlier::statistic)
        .figure("statistic", o -> Units.number(o.statistic(), 3))
        .key("time", o -> timeline.label(o.index()));
    named(events);
  }

  public Finding of(Outlier outlier) {
    return events.of(outlier);
  }

  /** Returns the series, whose parts are its models before and after its outliers are taken out. */
  public Finding series() {
    long gaps = timeline.recorded() + timeline.missed() - track.present();
    Columns<Fit> series =
        named(new Columns<Fit>("series"))
            .key("values", f -> track.present())
            .key("missing", f -> gaps)
            .key("critical_value", Fit::criticalValue);
    Track.Occupancy occupancy = track.occupancy();
    if (occupancy != null) {
      LearnedThreshold learned = occupancy.learned();
      series
          .key("bins", f -> occupancy.bins())
          .key("threshold_db", f -> occupancy.threshold())
          .key("floor_db", f -> learned == null ? Double.NaN : learned.floor());
    }
    OutlierAnalysis analysis = fit.analysis();
    if (analysis != null) {
      series
          .key("before", f -> json(analysis.before()))
          .key("after", f -> json(analysis.after()))
          .key("error_reduction", f -> analysis.errorReduction())
          .key("limit_reached", f -> analysis.limitReached())
          .parts(
              f ->
                  List.of(
                      MODELS.of(new Stage("before", analysis.before())),
                      MODELS.of(new Stage("after", analysis.after()))));
    }
    String measure =
        occupancy == null
            ? ""
            : ": " + Units.count(occupancy.bins(), "bin") + ", threshold " + occupancy.level();
    String words =
        "%s%s\n%s in %s%s, critical value %s"
            .formatted(
                track.title(),
                measure,
                Units.count(fit.outliers().size(), "outlier"),
                Units.count(track.present(), "value"),
                gaps == 0 ? "" : " (" + gaps + " more missing)",
                Units.number(fit.criticalValue(), 3));
    return series.described(f -> words).of(fit);
  }

  List<Finding> forecast(int steps) {
    Columns<Step> columns =
        placed(new Columns<Step>("forecast"), Step::slot)
            .key("value", s -> s.prediction.value())
            .figure("forecast", s -> s.level(s.prediction.value()))
            .key("low", s -> s.prediction.low())
            .figure("95% low", s -> s.level(s.prediction.low()))
            .key("high", s -> s.prediction.high())
            .figure("95% high", s -> s.level(s.prediction.high()))
            .key("time", s -> timeline.label(s.slot));
    named(columns);
    List<Finding> findings = new ArrayList<>();
    for (Fit.Prediction prediction : fit.forecast(steps)) {
      findings.add(columns.of(new Step(timeline.size() + findings.size(), prediction)));
    }
    return findings;
  }

  private <T> Columns<T> placed(Columns<T> columns, ToIntFunction<T> slot) {
    return columns
        .words("time", item -> requireNonNullElse(timeline.label(slot.applyAsInt(item)), "-"))
        .onlyIf(timeline.hasTimes())
        .key("start", item -> timeline.position(slot.applyAsInt(item)))
        .titled(timeline.timing().unit());
  }

  private <T> Columns<T> named(Columns<T> columns) {
    Band band = track.band();
    if (band != null) {
      return columns.key("low_hz", item -> band.low()).key("high_hz", item -> band.high());
    }
    return track.occupancy() == null ? columns.key("column", item -> track.name()) : columns;
  }

  private static JsonLine json(ArmaModel model) {
    return JsonLine.object()
        .put("phi", model.phi())
        .put("theta", model.theta())
        .put("mean", model.mean())
        .put("variance", model.variance());
  }

  /** Writes a level with enough digits to show its scatter, however large its offset. */
  private static String level(double value, double scatter) {
    double digits = scatter > 0 ? Math.log10(Math.abs(value) / scatter) + 3 : 0;
    return Units.number(value, (int) Math.max(4, Math.min(12, digits)));
  }

  private static String coefficients(double[] values) {
    return values.length == 0
        ? "-"
        : Arrays.stream(values)
            .mapToObj(value -> Units.places(value, 3))
            .collect(Collectors.joining(" "));
  }
}
