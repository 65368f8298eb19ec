package tripwave.model.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.IntervalTimer;

/** Times the intervals of every sub-band, and keeps a BOCD model for each kind. */
@FunctionalInterface
public interface IntervalTracker {
  /** Longer intervals count as this many steps. */
  int LONGEST = 65_535;

  /** Takes {@code count} busy/idle words, and returns the intervals that they end, in order. */
  List<IntervalEstimate> track(long[] words, int count);

  /** Returns a tracker in floating point. */
  static IntervalTracker floating(int bands, FloatSettings settings) {
    List<FloatBocd> models =
        Stream.generate(() -> new FloatBocd(settings)).limit(2L * bands).toList();
    List<IntervalEstimate> ended = new ArrayList<>();
    IntervalTimer timer =
        new IntervalTimer(
            bands,
            LONGEST,
            (model, length) ->
                ended.add(new IntervalEstimate(model, length, models.get(model).update(length))));
    return (words, count) -> {
      ended.clear();
      for (int i = 0; i < count; i++) {
        timer.accept(words[i]);
      }
      return ended;
    };
  }

  /** Returns a tracker on the detector that {@code open} gives, which has these timed settings. */
  static IntervalTracker fixed(BocdSettings settings, Function<BocdListener, BocdDetector> open) {
    List<IntervalEstimate> ended = new ArrayList<>();
    BocdDetector detector =
        open.apply(r -> ended.add(new IntervalEstimate(r.model(), r.datum(), r.segment(settings))));
    return (words, count) -> {
      ended.clear();
      detector.accept(words, 0, count);
      detector.flush();
      return ended;
    };
  }
}
