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
import tripwave.model.outliers.Cycle;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.Stretch;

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
  final Columns<Stretch> events = new Columns<>("event");

  public OutlierColumns(Fit fit) {
    this.timeline = fit.track().timeline();
    this.fit = fit;
    this.track = fit.track();
    placed(events, s -> s.first().index())
        .key(
            "end",
            s -> timeline.position(timeline.lastRecorded(s.end() - 1)) + timeline.timing().span())
        .titled("end")
        .onlyIf(fit.stretches().stream().anyMatch(Stretch::isLong))
        .key("score", s -> Math.abs(s.first().statistic()))
        .key("kind", Fit::kind)
        .words("kind", Fit::kind)
        .key("size", s -> s.first().size())
        .figure("size", s -> (s.first().size() > 0 ? "+" : "") + Units.number(s.first().size()))
        .key("statistic", s -> s.first().statistic())
        .figure("statistic", s -> Units.number(s.first().statistic(), 3))
        .key("time", s -> timeline.label(s.first().index()));
    named(events);
  }

  public Finding of(Stretch stretch) {
    return events.of(stretch);
  }

  /** Returns the series, whose parts are its models before and after its outliers are taken out. */
  public Finding series() {
    long gaps = timeline.recorded() + timeline.missed() - track.present();
    Columns<Fit> series =
        named(new Columns<Fit>("series"))
            .key("values", f -> track.present())
            .key("missing", f -> gaps)
            .key("critical_value", Fit::criticalValue);
    Cycle cycle = fit.cycle();
    series.key("season", f -> cycle == null ? null : cycle.length() * timeline.timing().span());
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
          .key("unit_root", f -> analysis.hasUnitRoot() ? true : null)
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
                Units.count(fit.stretches().size(), "outlier"),
                Units.count(track.present(), "value"),
                gaps == 0 ? "" : " (" + gaps + " more missing)",
                Units.number(fit.criticalValue(), 3));
    double seconds = timeline.timing().seconds();
    String season =
        cycle == null
            ? ""
            : "\nafter taking out a cycle of "
                + Units.count(cycle.length(), "value")
                + (seconds > 0 ? " (" + Units.seconds(cycle.length() * seconds) + ")" : "");
    return series.described(f -> words + season).of(fit);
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
    if (track.occupancy() == null) {
      columns.key("column", item -> track.name());
    }
    return track.key() == null ? columns : columns.key("series", item -> track.key());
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
