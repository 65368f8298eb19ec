package tripwave.analysis.internal.detect.auto;

import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.Ranking;
import tripwave.analysis.internal.detect.Recurrence;
import tripwave.analysis.internal.text.Units;
import tripwave.io.capture.Capture;
import tripwave.model.auto.Anomaly;
import tripwave.model.auto.Interpreter;
import tripwave.model.auto.Signal;
import tripwave.model.events.Pattern;

/**
 * Passes what an interpreter finds to a ranking, in the input's own positions and frequencies.
 *
 * @param place turns one of the interpreter's positions into the input's
 */
public record Anomalies(
    Capture capture,
    Supplier<Ranking> ranking,
    Recognition recognition,
    double leastScore,
    LongUnaryOperator place)
    implements Interpreter.Listener {
  /** The keys that come with the method's own, in every form of output. */
  public static final List<String> COLUMNS = List.of("kind");

  /** Returns the keys that a CSV file has last. */
  public static List<String> lastColumns(Capture capture) {
    return List.of("what", "level_db", key(capture, "low"), key(capture, "high"));
  }

  @Override
  public void recognised(Signal signal) {
    recognition.update(signal);
  }

  @Override
  public void alarm(long start) {
    ranking.get().alarm(place.applyAsLong(start));
  }

  @Override
  public void anomaly(Anomaly found) {
    if (found.score() >= leastScore) {
      ranking.get().event(event(found));
    }
  }

  @Override
  public void pattern(Pattern<Anomaly> habit) {
    if (habit.strongest().score() >= leastScore) {
      ranking
          .get()
          .pattern(
              new Recurrence(
                  place.applyAsLong(habit.start()),
                  place.applyAsLong(habit.end()),
                  Math.rint(10 * habit.spacing()) / 10,
                  habit.count(),
                  event(habit.strongest()),
                  habit.members().stream().map(this::event).toList()));
    }
  }

  private static String key(Capture capture, String edge) {
    return edge + (capture.rate().isPresent() ? "_hz" : "_cycles");
  }

  private double frequency(double cycles) {
    return capture.rate().isPresent()
        ? Math.rint(capture.frequency().orElse(0) + cycles * capture.rate().getAsDouble())
        : Math.rint(1e4 * cycles) / 1e4;
  }

  private Event event(Anomaly found) {
    double low = found.low();
    double high = found.high();
    if (!capture.format().complex()) {
      // The negative frequencies of real samples mirror the positive ones.
      low = Math.max(0, Math.max(found.low(), -found.high()));
      high = Math.max(found.high(), -found.low());
    }
    Map<String, Object> details =
        Map.of(
            "kind",
            Units.name(found.kind()),
            "what",
            Units.name(found.what()),
            "level_db",
            Math.rint(10 * found.levelDb()) / 10,
            key(capture, "low"),
            frequency(low),
            key(capture, "high"),
            frequency(high));
    return new Event(
        place.applyAsLong(found.start()),
        place.applyAsLong(found.end()),
        Math.rint(found.score() * 1e6) / 1e6,
        details,
        List::of);
  }
}
