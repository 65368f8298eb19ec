package tripwave.model.auto;

import java.util.ArrayList;
import java.util.List;

/**
 * The levels that tell a burst from the floor, in power that is smoothed over some blocks.
 *
 * @param low a burst lasts while the power is above this
 * @param high it must reach this
 * @param isStrong whether bursts stand so far out that the shortest smoothing finds them
 */
record Squelch(int smoothing, double floor, double low, double high, boolean isStrong) {
  /** Standard deviations that noise does not reach in a day. */
  static final double Z = 6.5;

  private static final double STRONG = 30;

  /** What lies 25 dB below a transmitter may be its own leakage or ringing. */
  static final double LEAKAGE = 316;

  static Squelch learn(Envelope envelope) {
    int smoothing = envelope.blocksOf(128);
    float[] power = envelope.groups(smoothing);
    double floor = Ranks.medianBelow(power, 4 * Ranks.of(power, 0.02));
    double top = Ranks.of(power, 0.999);
    if (top >= STRONG * floor) {
      double low = Math.max(4 * floor, top / LEAKAGE);
      return new Squelch(smoothing, floor, low, 2.5 * low, true);
    }
    int longer = envelope.blocksOf(top < 4 * floor ? 4096 : 1024);
    while (longer > smoothing && envelope.length < 24 * longer) {
      longer /= 2;
    }
    return faint(envelope, longer);
  }

  /** Only the lower half of the floor is surely free of bursts, so that gives its spread. */
  private static Squelch faint(Envelope envelope, int smoothing) {
    float[] power = envelope.groups(smoothing);
    float floor = Ranks.medianBelow(power, 1.5 * Ranks.of(power, 0.1));
    double spread = (1 - Ranks.medianBelow(power, floor) / floor) / Ranks.MEDIAN_OF_NORMAL;
    spread = Math.max(spread, Math.sqrt(1.0 / (smoothing * envelope.block)));
    return new Squelch(
        smoothing,
        floor,
        floor * Math.max(1.26, 1 + Z * spread / 2),
        floor * Math.max(1.41, 1 + Z * spread),
        false);
  }

  /** Returns the runs above the low level that reach the high one. */
  List<Pulse> pulses(Envelope envelope) {
    List<Pulse> pulses = new ArrayList<>();
    int start = -1;
    boolean reached = false;
    for (int n = 0; n <= envelope.length; n++) {
      float power =
          n == envelope.length
              ? 0
              : envelope.mean(n - smoothing / 2, n - smoothing / 2 + smoothing);
      if (power > low) {
        start = start < 0 ? n : start;
        reached |= power > high;
      } else if (start >= 0) {
        if (reached) {
          pulses.add(trimmed(envelope, start, n));
        }
        start = -1;
        reached = false;
      }
    }
    return pulses;
  }

  /** Smoothing widens a pulse. Its edges are where the most power above half its rise is kept. */
  private Pulse trimmed(Envelope envelope, int start, int end) {
    double bar = isStrong ? low : (floor + envelope.mean(start, end)) / 2;
    int reach = Math.min(smoothing, (end - start - 1) / 2);
    return new Pulse(
        start + slack(envelope, start, 1, reach, bar),
        end - slack(envelope, end - 1, -1, reach, bar));
  }

  private static int slack(Envelope envelope, int edge, int inwards, int reach, double bar) {
    int best = 0;
    double sum = 0;
    double least = 0;
    for (int n = 0; n < reach; n++) {
      sum += envelope.at(edge + n * inwards) - bar;
      if (sum < least) {
        least = sum;
        best = n + 1;
      }
    }
    return best;
  }
}
