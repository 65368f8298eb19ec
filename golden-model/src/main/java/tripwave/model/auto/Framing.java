package tripwave.model.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tripwave.model.learn.PeriodFinder;

/** Decides whether a signal is framed, and follows its period. Lengths count blocks. */
final class Framing {
  /** The share of the envelope's variance that must repeat. */
  private static final double REPEATING = 0.5;

  private static final int SHORTEST_PERIOD = 2048;
  private static final int MOST_PHASES = 64;

  /** A keyed carrier holds its level from block to block. Of white noise's blocks, 22% do. */
  private static final double KEYED = 0.5;

  private static final double NOISE_LIKE = 0.26;

  /** A search is costly, so on a signal with no period they grow this many verdicts apart. */
  private static final int LONGEST_WAIT = 64;

  private double fundamental;
  private int wait;
  private int waited;

  /**
   * Returns the spacing at which to compare, or 0 if the signal is not framed.
   *
   * @param width the share of the band that its loud rows usually fill
   */
  double periodOf(Envelope envelope, double width) {
    if (fundamental > 0) {
      fundamental = refined(envelope, fundamental);
      if (repeats(envelope, fundamental) && !areBursts(envelope, fundamental, width)) {
        return bestMultiple(envelope);
      }
      fundamental = 0;
      wait = 0;
    }
    if (waited++ < wait) {
      return 0;
    }
    waited = 0;
    wait = Math.min(LONGEST_WAIT, 2 * wait + 1);
    double[] levels = new double[envelope.length - envelope.settledFrom()];
    Arrays.setAll(levels, n -> Envelope.fullScaleDb(envelope.at(envelope.settledFrom() + n)));
    for (double candidate : PeriodFinder.fundamentals(levels)) {
      double period = refined(envelope, candidate);
      if (repeats(envelope, period)) {
        fundamental = areBursts(envelope, period, width) ? 0 : period;
        break;
      }
    }
    return fundamental > 0 ? bestMultiple(envelope) : 0;
  }

  private static boolean repeats(Envelope envelope, double period) {
    if (envelope.length < (Fold.AROUND + 0.1) * period) {
      return false;
    }
    // Fine frames show a short period's pattern, and coarse ones a faint signal's.
    int phases = (int) Math.max(2, Math.min(MOST_PHASES, period));
    return new Fold(envelope, period, phases).repeatingShare() >= REPEATING;
  }

  /**
   * Tells whether what repeats is a transmission in an empty band: packets that fill under a third
   * of the period, or a message of on-off keying.
   */
  private static boolean areBursts(Envelope envelope, double period, double width) {
    int frame = envelope.blocksOf(64);
    boolean few = envelope.length < Fold.FEWEST_PERIODS * period;
    if (period * envelope.block < SHORTEST_PERIOD) {
      return few;
    }
    Fold fold = new Fold(envelope, period, (int) (period / frame));
    float[] profile = fold.profile();
    float floor = Ranks.of(profile, 0.1);
    float peak = Ranks.of(profile, 1);
    double bar = floor + Math.max(0.05 * (peak - floor), 0.3 * floor);
    List<Pulse> on =
        IntStream.range(0, profile.length)
            .filter(n -> profile[n] > bar)
            .mapToObj(n -> new Pulse(n, n + 1))
            .toList();
    List<Pulse> packets = Pulse.joined(on, envelope.blocksOf(256) / (double) frame);
    int filled = packets.stream().mapToInt(Pulse::width).sum();
    int count = packets.size() - (profile[0] > bar && profile[profile.length - 1] > bar ? 1 : 0);
    // Short pulses, or several to a period, are those of a radar or a frame's pilots.
    boolean packet =
        3 * filled < profile.length
            && filled * frame * envelope.block >= (count == 1 ? 256 : 1024 * count);
    boolean pulsed = Pulse.joined(on, 0).size() >= (few ? 2 : 4);
    double steady = steadyShare(envelope, Math.sqrt((double) peak * floor));
    // A few repeats may be one message sent again, unless they have several parts that are like
    // noise.
    return few
        ? packet || !pulsed || steady > NOISE_LIKE || width < 0.25
        : peak > 2 * floor
            && (packet || (pulsed && (steady > KEYED || (width < 0.125 && peak > 100 * floor))));
  }

  /** Returns the share of the blocks above a level that barely differ from the block before. */
  private static double steadyShare(Envelope envelope, double on) {
    int steady = 0;
    int all = 1;
    for (int n = 1; n < envelope.length; n++) {
      if (envelope.at(n) > on && envelope.at(n - 1) > on) {
        all++;
        steady +=
            Math.abs(envelope.at(n) / envelope.at(n - 1) - 1) < 0.4 / Math.sqrt(envelope.block)
                ? 1
                : 0;
      }
    }
    return (double) steady / all;
  }

  /** A longer multiple leaves fewer periods to compare, so it must fit clearly better. */
  private double bestMultiple(Envelope envelope) {
    double unit = fundamental * Math.ceil(SHORTEST_PERIOD / (fundamental * envelope.block));
    if (envelope.length < Fold.FEWEST_PERIODS * unit) {
      return fundamental;
    }
    Fold fold = new Fold(envelope, unit, (int) Math.max(1, unit / envelope.blocksOf(512)));
    int best = 1;
    double least = fold.misfit(1);
    for (int multiple = 2;
        multiple <= 8 && fold.periods() >= 1.5 * Fold.FEWEST_PERIODS * multiple;
        multiple++) {
      double misfit = fold.misfit(multiple);
      if (1.05 * misfit < least) {
        least = misfit;
        best = multiple;
      }
    }
    return best * unit;
  }

  /** Moves a period to where the envelope best matches itself many periods later. */
  private static double refined(Envelope envelope, double period) {
    int periods = (int) (envelope.length / period / 2) / 4 * 4;
    if (periods == 0) {
      return period;
    }
    int lag = (int) Math.round(periods * period);
    int count = envelope.length - lag - 3;
    float[] levels = new float[envelope.length];
    for (int n = 0; n < levels.length; n++) {
      levels[n] = Envelope.decibels(envelope.at(n));
    }
    double[] misfits = new double[5];
    int best = 2;
    for (int shift = 0; shift < misfits.length; shift++) {
      for (int n = 0; n < count; n++) {
        float difference = levels[n] - levels[n + lag + shift - 2];
        misfits[shift] += difference * difference;
      }
    }
    for (int shift : new int[] {1, 3}) {
      best = misfits[shift] < misfits[best] ? shift : best;
    }
    double curve = misfits[best - 1] + misfits[best + 1] - 2 * misfits[best];
    double fraction = curve > 0 ? (misfits[best - 1] - misfits[best + 1]) / (2 * curve) : 0;
    return (lag + best - 2 + Math.max(-1, Math.min(1, fraction))) / periods;
  }
}
