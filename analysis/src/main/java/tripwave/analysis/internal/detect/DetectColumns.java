package tripwave.analysis.internal.detect;

import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.text.Units;

/** The findings of a detection, given the sample rate or NaN and the method's own columns. */
public final class DetectColumns {
  record Ranked(Event event, @Nullable Integer rank) {}

  final Columns<Long> alarms = new Columns<>("alarm");
  final Columns<Ranked> events = new Columns<>("event");
  final Columns<Recurrence> patterns = new Columns<>("pattern");
  private final double rate;

  public DetectColumns(double rate, List<String> details, List<String> lastDetails) {
    this.rate = rate;
    alarms
        .key("start", start -> start)
        .described(
            start -> "alarm at sample " + start + (rate > 0 ? " (" + time(start) + ")" : ""));
    events
        .key("start", e -> e.event.start())
        .titled("start")
        .key("end", e -> e.event.end())
        .titled("end")
        .figure("time", e -> time(e.event.start()))
        .onlyIf(rate > 0)
        .figure("length", e -> Units.seconds((e.event.end() - e.event.start()) / rate))
        .onlyIf(rate > 0)
        .key("score", e -> e.event.score())
        .figure("score", e -> Units.number(e.event.score(), 3));
    details.forEach(this::detail);
    events
        .key("rank", Ranked::rank)
        .csvOnly("start_s", e -> e.event.start() / rate)
        .csvOnly("end_s", e -> e.event.end() / rate)
        .csvOnly("type", e -> "event")
        .csvOnly("spacing", e -> null)
        .csvOnly("count", e -> null);
    lastDetails.forEach(this::detail);
    patterns
        .key("start", Recurrence::start)
        .titled("start")
        .key("end", Recurrence::end)
        .titled("end")
        .key("score", p -> p.strongest().score())
        .key("spacing", Recurrence::spacing)
        .figure("spacing", this::spacing)
        .key("count", Recurrence::count)
        .titled("count")
        .figure("score", p -> Units.number(p.strongest().score(), 3))
        .key("starts", p -> p.members().stream().map(Event::start).toList())
        .csvOnly("start_s", p -> p.start() / rate)
        .csvOnly("end_s", p -> p.end() / rate)
        .csvOnly("type", p -> "pattern")
        .described(this::describe)
        .parts(p -> p.members().stream().map(this::of).toList());
  }

  /** Adds the time of day at which each alarm and event starts. */
  public DetectColumns withClock(LongFunction<String> clock) {
    alarms
        .key("clock", clock::apply)
        .described(start -> clock.apply(start) + "  alarm at sample " + start);
    events.key("clock", e -> clock.apply(e.event.start())).titled("clock").at(0);
    return this;
  }

  /** Returns the columns of the CSV file. */
  public List<String> keys() {
    return events.keys();
  }

  /** Returns an event, with no rank, as a finding. */
  public Finding of(Event event) {
    return events.of(new Ranked(event, null));
  }

  /** Returns a pattern as a finding. */
  public Finding of(Recurrence pattern) {
    return patterns.of(pattern);
  }

  private void detail(String key) {
    events.key(key, e -> e.event.details().get(key)).figure(key, e -> shown(key, e.event));
    patterns.csvOnly(key, p -> p.strongest().details().get(key));
  }

  private static @Nullable Object shown(String key, Event event) {
    Object value = event.details().get(key);
    return key.endsWith("_hz") && value instanceof Double hertz ? Units.hertz(hertz) : value;
  }

  private String time(long sample) {
    return Units.places(sample / rate, 6) + " s";
  }

  private String spacing(Recurrence pattern) {
    return Units.samples(Math.round(pattern.spacing()), rate);
  }

  private String describe(Recurrence pattern) {
    return "pattern: %s, one every %s, from %s to %s, scores to %s"
        .formatted(
            Units.count(pattern.count(), "event"),
            spacing(pattern),
            pattern.start(),
            pattern.end(),
            Units.number(pattern.strongest().score(), 3));
  }
}
