package tripwave.model.predict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.model.bocd.Segment;

/** Predicts one sub-band from the intervals since the last change in each kind. */
final class ChangepointPredictor {
  private final Method form;
  private final PredictSettings settings;
  private final @Nullable Lifetime[] lifetimes = new Lifetime[2];

  /** By kind, the latest lengths, newest first. */
  private final int[][] lengths = new int[2][0];

  private @Nullable Renewal renewal;

  ChangepointPredictor(Method form, PredictSettings settings) {
    this.form = form;
    this.settings = settings;
  }

  void learn(boolean busy, IntervalEstimate interval, int cap) {
    int kind = busy ? 1 : 0;
    Segment segment = interval.segment();
    if (form == Method.EMPIRICAL) {
      remember(kind, interval.length(), cap);
    }
    if (lifetimes[kind] == null && segment.length() < 2) {
      return;
    }
    lifetimes[kind] =
        form == Method.EMPIRICAL
            ? new Empirical(lengths[kind], segment.length())
            : Lognormal.of(segment.mean(), segment.variance());
    Lifetime idleLifetime = lifetimes[0];
    Lifetime busyLifetime = lifetimes[1];
    if (idleLifetime != null && busyLifetime != null) {
      renewal = new Renewal(idleLifetime, busyLifetime, settings.latency());
    }
  }

  /** Returns whether to send. Until it has two intervals of each kind, it assumes no flip. */
  boolean sends(boolean busy, int age) {
    return renewal == null ? !busy : renewal.availability(busy, age) > settings.alpha();
  }

  private void remember(int kind, int length, int cap) {
    if (lengths[kind].length < cap) {
      lengths[kind] = Arrays.copyOf(lengths[kind], cap);
    }
    System.arraycopy(lengths[kind], 0, lengths[kind], 1, cap - 1);
    lengths[kind][0] = length;
  }
}
