package tripwave.cli.predict;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.FrequencyRange;
import tripwave.cli.console.TextTable;
import tripwave.cli.engine.BocdEngine;
import tripwave.model.bocd.Segment;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.Score;
import tripwave.model.predict.SenseAndPredict;
import tripwave.model.predict.SubBand;

/** Puts a finished prediction into words and into JSON. */
final class Findings {
  static final List<String> METHOD_COLUMNS =
      List.of("method", "collisions", "missed opportunities", "weighted error", "against no flip");
  static final List<String> BAND_COLUMNS =
      List.of("sub-band", "busy", "flips", "busy for", "idle for", "against no flip", "outlook");

  /** The method whose figures stand for each sub-band. */
  static final Method SHOWN = Method.EMPIRICAL;

  private final Prediction run;
  private final Source source;
  private final PredictSettings settings;
  private final SenseAndPredict methods;

  Findings(Prediction run) {
    this.run = run;
    this.source = run.source();
    this.settings = run.learned().settings();
    this.methods = run.learned().methods();
  }

  static String key(Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }

  static String name(Method method) {
    return method == Method.NO_FLIP ? "assume no flip" : key(method);
  }

  void print(Console console) {
    console.emit(
        JsonLine.run("predict", run.options().engineName())
            .put("input", source.name())
            .put("settings", jsonSettings()));
    TextTable heading = new TextTable().left("", 10).left("", 0);
    explanation().forEach(heading::add);
    console.println(source.name() + "\n" + heading.toString().indent(2));

    TextTable bands = table(BAND_COLUMNS.subList(0, BAND_COLUMNS.size() - 1)).left("outlook", 0);
    for (int band = 0; band < methods.bands().size(); band++) {
      bands.add(cells(band));
      console.emit(json(band));
    }
    TextTable scores = table(METHOD_COLUMNS);
    for (Method method : Method.values()) {
      scores.add(cells(method));
      console.emit(json(method));
    }
    console.println(bands + "\n\n" + scores + "\n\n" + verdict());
    BocdEngine.conclude(console, summary(), run.verifiedWords());
  }

  /** Returns how the run was made, by topic. */
  Map<String, String> explanation() {
    Source.Timing timing = source.timing();
    Map<String, String> lines = new LinkedHashMap<>();
    String each =
        timing.unit().equals("step") ? "" : " of " + Units.count(timing.step(), timing.unit());
    lines.put("time", Units.count(run.steps(), "step") + each + inSeconds(1));
    lines.put("latency", Units.count(settings.latency(), "step") + inSeconds(settings.latency()));
    lines.put(
        "scoring",
        "from step " + settings.unscored() + ", with alpha " + Units.exact(settings.alpha()));
    lines.put("original", "refitted every " + Units.count(settings.evaluationInterval(), "step"));
    lines.put("model", run.options().explain(run.cap()));
    if (missing() > 0) {
      lines.put(
          "missing", Units.count(missing(), "value") + ", at which a sub-band keeps its state");
    }
    lines.put("engine", run.options().engineName());
    return lines;
  }

  String verdict() {
    if (methods.bands().stream().allMatch(band -> band.flips() == 0)) {
      return "No sub-band ever flips, so there is nothing to predict.";
    }
    Method best = best();
    if (best == Method.NO_FLIP) {
      return "No method beats assuming no flip.";
    }
    List<String> tied =
        Stream.of(Method.values())
            .filter(method -> error(method) == error(best))
            .map(Findings::name)
            .toList();
    return "Best, with "
        + share(ratio(methods.score(best), methods.score(Method.NO_FLIP)))
        + " of the error of assuming no flip: "
        + String.join(", ", tied)
        + ".";
  }

  Object[] cells(Method method) {
    Score score = methods.score(method);
    return new Object[] {
      name(method),
      score.collisions() + " (" + percent(score.collisionRate()) + ")",
      score.missed() + " (" + percent(score.missedRate()) + ")",
      String.format(Locale.ROOT, "%.5f", score.error(settings.alpha())),
      share(ratio(score, methods.score(Method.NO_FLIP)))
    };
  }

  Object[] cells(int index) {
    SubBand band = methods.bands().get(index);
    return new Object[] {
      source.bands().get(index).name(),
      percent(band.occupancy()),
      band.flips(),
      length(band.intervals(true)),
      length(band.intervals(false)),
      share(ratio(band.score(SHOWN), band.score(Method.NO_FLIP))),
      band.flips() == 0 ? state(index) : band.willSend(SHOWN) ? "will be free" : "will be busy"
    };
  }

  private Method best() {
    return Collections.min(List.of(Method.values()), Comparator.comparingDouble(this::error));
  }

  private double error(Method method) {
    return methods.score(method).error(settings.alpha());
  }

  private boolean hasData(int index) {
    return run.missing(index) < run.steps();
  }

  private String state(int index) {
    SubBand band = methods.bands().get(index);
    if (!hasData(index)) {
      return "no data";
    }
    if (band.flips() > 0) {
      return "alternating";
    }
    return band.occupancy() == 0 ? "always idle" : "always busy";
  }

  private long missing() {
    return IntStream.range(0, methods.bands().size()).mapToLong(run::missing).sum();
  }

  private Map<String, Object> jsonSettings() {
    Map<String, Object> json = run.options().describe(run.cap());
    json.put("sub_bands", methods.bands().size());
    json.put("step", source.timing().step());
    json.put("step_seconds", source.timing().seconds());
    json.put("latency", settings.latency());
    json.put("alpha", settings.alpha());
    json.put("sei", settings.evaluationInterval());
    return json;
  }

  private JsonLine json(int index) {
    SubBand band = methods.bands().get(index);
    FrequencyRange range = source.bands().get(index).range();
    return JsonLine.of("sub_band")
        .put("index", index)
        .put("name", source.bands().get(index).name())
        .put("low_hz", range == null ? null : range.low())
        .put("high_hz", range == null ? null : range.high())
        .put("threshold_db", source.isBinary() ? null : run.learned().detector().threshold(index))
        .put("state", state(index).replace(' ', '_'))
        .put("occupancy", hasData(index) ? band.occupancy() : Double.NaN)
        .put("flips", band.flips())
        .put("busy", json(band.intervals(true)))
        .put("idle", json(band.intervals(false)))
        .put("will_be_free", hasData(index) ? band.willSend(SHOWN) : null)
        .put("errors", errors(band::score));
  }

  private JsonLine json(Method method) {
    Score score = methods.score(method);
    return JsonLine.of("method")
        .put("method", method)
        .put("collisions", score.collisions())
        .put("missed", score.missed())
        .put("collision_rate", score.collisionRate())
        .put("missed_rate", score.missedRate())
        .put("error", score.error(settings.alpha()))
        .put("ratio", ratio(score, methods.score(Method.NO_FLIP)));
  }

  private JsonLine summary() {
    return JsonLine.summary()
        .put("steps", run.steps())
        .put("missing", missing())
        .put("decisions", methods.score(Method.NO_FLIP).decisions())
        .put("errors", errors(methods::score))
        .put("best", best());
  }

  private JsonLine errors(Function<Method, Score> scores) {
    JsonLine errors = JsonLine.object();
    for (Method method : Method.values()) {
      errors.put(key(method), scores.apply(method).error(settings.alpha()));
    }
    return errors;
  }

  private static @Nullable JsonLine json(@Nullable Segment intervals) {
    return intervals == null
        ? null
        : JsonLine.object()
            .put("intervals", intervals.length())
            .put("mean", intervals.mean())
            .put("deviation", Math.sqrt(intervals.variance()));
  }

  private double ratio(Score score, Score baseline) {
    return score.error(settings.alpha()) / baseline.error(settings.alpha());
  }

  private String length(@Nullable Segment intervals) {
    if (intervals == null) {
      return "-";
    }
    double seconds = intervals.mean() * source.timing().seconds();
    return seconds > 0 ? Units.seconds(seconds) : Units.number(intervals.mean(), 3) + " steps";
  }

  private String inSeconds(int steps) {
    double seconds = steps * source.timing().seconds();
    return seconds > 0 ? " (" + Units.seconds(seconds) + ")" : "";
  }

  private static String share(double ratio) {
    return Double.isFinite(ratio) ? String.format(Locale.ROOT, "%.2f", ratio) : "-";
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  private static TextTable table(List<String> columns) {
    TextTable table = new TextTable().left(columns.get(0), 0);
    columns.subList(1, columns.size()).forEach(column -> table.right(column, 0));
    return table;
  }
}
