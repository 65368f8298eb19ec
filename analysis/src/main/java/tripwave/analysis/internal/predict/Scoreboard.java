package tripwave.analysis.internal.predict;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Result;
import tripwave.analysis.Setup;
import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.engine.Bocd;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.bocd.Segment;
import tripwave.model.occupancy.Band;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.Score;
import tripwave.model.predict.SenseAndPredict;
import tripwave.model.predict.SubBand;
import tripwave.model.spectrum.EnergyDetector;

/** The findings of a finished prediction: one for each sub-band, and one for each method. */
public final class Scoreboard {
  /** The method whose figures stand for each sub-band. */
  public static final Method SHOWN = Method.EMPIRICAL;

  private final Rows rows;
  private final List<Channel> channels;
  private final boolean isBinary;
  private final EnergyDetector detector;
  private final PredictSettings settings;
  private final SenseAndPredict methods;
  private final long steps;
  private final long[] missing;

  Scoreboard(Rows rows, boolean isBinary, PredictRun.Learned learned, long steps, long[] missing) {
    this.rows = rows;
    this.channels = rows.channels();
    this.isBinary = isBinary;
    this.detector = learned.detector();
    this.settings = learned.settings();
    this.methods = learned.methods();
    this.steps = steps;
    this.missing = missing;
  }

  public static String name(Method method) {
    return method == Method.NO_FLIP ? "assume no flip" : Units.name(method);
  }

  Result tell(Session session, Bocd bocd) {
    Columns<Integer> bands = bandColumns();
    session.start(setup(bocd), bands.keys());
    IntStream.range(0, channels.size()).mapToObj(bands::of).forEach(session::found);
    Stream.of(Method.values()).map(methodColumns()::of).forEach(session::tell);
    Method best =
        Collections.min(List.of(Method.values()), Comparator.comparingDouble(this::error));
    JsonLine summary =
        JsonLine.summary()
            .put("steps", steps)
            .put("missing", LongStream.of(missing).sum())
            .put("decisions", methods.score(Method.NO_FLIP).decisions());
    for (Method method : Method.values()) {
      summary.putNested("errors." + Units.name(method), error(method));
    }
    return session.finish(summary.put("best", best), verdict(best));
  }

  private Setup setup(Bocd bocd) {
    Timing timing = rows.timing();
    Map<String, String> lines = new LinkedHashMap<>();
    String each =
        timing.unit().equals("step") ? "" : " of " + Units.count(timing.span(), timing.unit());
    lines.put("time", Units.count(steps, "step") + each + inSeconds(1));
    lines.put("latency", Units.count(settings.latency(), "step") + inSeconds(settings.latency()));
    lines.put(
        "scoring",
        "from step " + settings.unscored() + ", with alpha " + Units.exact(settings.alpha()));
    lines.put("original", "refitted every " + Units.count(settings.evaluationInterval(), "step"));
    lines.put("model", bocd.explanation());
    long gaps = LongStream.of(missing).sum();
    if (gaps > 0) {
      lines.put("missing", Units.count(gaps, "value") + ", at which a sub-band keeps its state");
    }
    lines.put("engine", bocd.engine().toString());
    JsonLine values =
        bocd.settings()
            .put("sub_bands", channels.size())
            .put("step", timing.span())
            .put("step_seconds", timing.seconds())
            .put("latency", settings.latency())
            .put("alpha", settings.alpha())
            .put("sei", settings.evaluationInterval());
    return new RunSetup(
        JsonLine.run("predict", bocd.engine()).put("input", rows.name()),
        values,
        rows.name(),
        lines,
        false);
  }

  private Columns<Integer> bandColumns() {
    Columns<Integer> columns =
        new Columns<Integer>("sub_band")
            .key("index", n -> n)
            .key("name", n -> channels.get(n).name())
            .words("sub-band", n -> channels.get(n).name())
            .key("low_hz", n -> optional(channels.get(n).band(), Band::low))
            .key("high_hz", n -> optional(channels.get(n).band(), Band::high))
            .key("threshold_db", n -> isBinary ? null : detector.threshold(n))
            .key("state", n -> state(n).replace(' ', '_'))
            .key("occupancy", n -> hasData(n) ? band(n).occupancy() : Double.NaN)
            .figure("busy", n -> percent(band(n).occupancy()))
            .key("flips", n -> band(n).flips())
            .titled("flips");
    for (String state : List.of("busy", "idle")) {
      IntFunction<@Nullable Segment> intervals = n -> band(n).intervals(state.equals("busy"));
      columns
          .key(state + ".intervals", n -> optional(intervals.apply(n), Segment::length))
          .key(state + ".mean", n -> optional(intervals.apply(n), Segment::mean))
          .key(
              state + ".deviation", n -> optional(intervals.apply(n), s -> Math.sqrt(s.variance())))
          .figure(state + " for", n -> length(intervals.apply(n)));
    }
    columns
        .key("will_be_free", n -> hasData(n) ? band(n).willSend(SHOWN) : null)
        .figure("against no flip", n -> share(ratio(band(n)::score, SHOWN)))
        .words(
            "outlook",
            n ->
                band(n).flips() == 0
                    ? state(n)
                    : band(n).willSend(SHOWN) ? "will be free" : "will be busy");
    for (Method method : Method.values()) {
      columns.key(
          "errors." + Units.name(method), n -> band(n).score(method).error(settings.alpha()));
    }
    return columns;
  }

  private Columns<Method> methodColumns() {
    return new Columns<Method>("method")
        .key("method", m -> m)
        .words("method", Scoreboard::name)
        .key("collisions", m -> methods.score(m).collisions())
        .key("missed", m -> methods.score(m).missed())
        .key("collision_rate", m -> methods.score(m).collisionRate())
        .key("missed_rate", m -> methods.score(m).missedRate())
        .figure(
            "collisions",
            m -> tally(methods.score(m).collisions(), methods.score(m).collisionRate()))
        .figure(
            "missed opportunities",
            m -> tally(methods.score(m).missed(), methods.score(m).missedRate()))
        .key("error", this::error)
        .figure("weighted error", m -> Units.places(error(m), 5))
        .key("ratio", m -> ratio(methods::score, m))
        .figure("against no flip", m -> share(ratio(methods::score, m)));
  }

  private String verdict(Method best) {
    if (methods.bands().stream().allMatch(band -> band.flips() == 0)) {
      return "No sub-band ever flips, so there is nothing to predict.";
    } else if (best == Method.NO_FLIP) {
      return "No method beats assuming no flip.";
    }
    List<String> tied =
        Stream.of(Method.values())
            .filter(method -> error(method) == error(best))
            .map(Scoreboard::name)
            .toList();
    return "Best, with %s of the error of assuming no flip: %s."
        .formatted(share(ratio(methods::score, best)), String.join(", ", tied));
  }

  private SubBand band(int index) {
    return methods.bands().get(index);
  }

  private boolean hasData(int index) {
    return missing[index] < steps;
  }

  private String state(int index) {
    if (!hasData(index)) {
      return "no data";
    }
    return band(index).flips() > 0
        ? "alternating"
        : band(index).occupancy() == 0 ? "always idle" : "always busy";
  }

  private double error(Method method) {
    return methods.score(method).error(settings.alpha());
  }

  private double ratio(Function<Method, Score> scores, Method method) {
    return scores.apply(method).error(settings.alpha())
        / scores.apply(Method.NO_FLIP).error(settings.alpha());
  }

  private String length(@Nullable Segment intervals) {
    if (intervals == null) {
      return "-";
    }
    double seconds = intervals.mean() * rows.timing().seconds();
    return seconds > 0 ? Units.seconds(seconds) : Units.number(intervals.mean(), 3) + " steps";
  }

  private String inSeconds(int count) {
    double seconds = count * rows.timing().seconds();
    return seconds > 0 ? " (" + Units.seconds(seconds) + ")" : "";
  }

  private static <T> @Nullable Object optional(@Nullable T whole, Function<T, Object> part) {
    return whole == null ? null : part.apply(whole);
  }

  private static String tally(long count, double share) {
    return count + " (" + percent(share) + ")";
  }

  private static String share(double ratio) {
    return Double.isFinite(ratio) ? Units.places(ratio, 2) : "-";
  }

  private static String percent(double share) {
    return Units.places(100 * share, 2) + "%";
  }
}
