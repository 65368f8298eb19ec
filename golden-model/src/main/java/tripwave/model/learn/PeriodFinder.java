package tripwave.model.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import tripwave.model.kld.Metric;

/**
 * Finds the period of a signal's power. The autocorrelation of log power gives the fundamental, and
 * the divergence between windows picks its multiple. The stretch must hold over four periods.
 */
public final class PeriodFinder {
  private static final int MOST_BLOCKS = 1 << 16;
  private static final int FEWEST_BLOCKS = 256;

  /** A period of fewer blocks may be an alias, so it is looked for again in finer blocks. */
  private static final int WELL_RESOLVED = 32;

  private static final int FINER = 16;

  /** A shorter period leaves no room for a useful window, so a multiple stands for it. */
  private static final int SHORTEST_PERIOD = 256;

  private static final int MULTIPLES = 4;

  /** A longer period wins only by this factor, and in this many parts of the stretch. */
  private static final double CLEARLY_WORSE = 1.15;

  private static final int MOST_PARTS = 6;

  private static final double CAP_OVER_MEDIAN = 8;

  private PeriodFinder() {}

  /** Looks at the first {@code samples} of interleaved 16-bit I and Q. */
  public static Optional<Period> find(short[] iq, int samples) {
    Levels levels = Levels.of(iq, samples, 1, 16).settled();
    if (levels.count() < FEWEST_BLOCKS) {
      return Optional.empty();
    }
    double[] fundamentals = fundamentals(levels, (levels.count() - 1) / MOST_BLOCKS + 1);
    double[] real =
        Arrays.stream(fundamentals).filter(period -> levels.repeatsThroughout(period)).toArray();
    return real.length == 0
        ? Optional.empty()
        : Optional.of(best(levels, candidates(real, levels.count())));
  }

  /**
   * Returns up to three candidates for the period of a series of powers in dBFS, the shortest
   * first.
   */
  public static double[] fundamentals(double[] decibels) {
    Levels levels = Levels.of(decibels);
    return levels.count() < FEWEST_BLOCKS
        ? new double[0]
        : fundamentals(levels, (levels.count() - 1) / MOST_BLOCKS + 1);
  }

  private static double[] fundamentals(Levels levels, int block) {
    int blocks = Math.min(MOST_BLOCKS, levels.count() / block);
    double[] lags = new CombSearch(new Autocorrelation(levels, block, blocks)).fundamentals();
    if (block > 1 && lags.length > 0 && lags[0] < WELL_RESOLVED) {
      double[] finer = fundamentals(levels, Math.max(1, block / FINER));
      if (finer.length > 0) {
        return DoubleStream.concat(
                Arrays.stream(finer), Arrays.stream(lags).skip(1).map(lag -> lag * block))
            .toArray();
      }
    }
    return Arrays.stream(lags).map(lag -> lag * block).toArray();
  }

  /** Returns the first few multiples of each fundamental, the shortest first. */
  private static List<Period> candidates(double[] fundamentals, int samples) {
    List<Period> candidates = new ArrayList<>();
    for (double fundamental : fundamentals) {
      int unit = (int) Math.ceil(Math.min(SHORTEST_PERIOD, samples / 8.0) / fundamental);
      for (int k = 1; k <= MULTIPLES; k++) {
        Period next = new Period(fundamental, k * unit);
        boolean fits = k == 1 || next.samples() <= samples / 4.0;
        if (fits && candidates.stream().noneMatch(old -> isSame(old, next))) {
          candidates.add(next);
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Period::samples));
    return candidates;
  }

  private static boolean isSame(Period a, Period b) {
    return Math.abs(a.samples() / b.samples() - 1) < 0.002;
  }

  /** Returns the shortest candidate whose windows do not clearly differ more than another's. */
  private static Period best(Levels levels, List<Period> candidates) {
    int longest = (int) Math.round(candidates.get(candidates.size() - 1).samples());
    int window = KldLearner.windowFor(longest / MULTIPLES);
    WindowSampler sampler = new WindowSampler(levels, window, levels.binning(KldLearner.BINS));
    List<double[]> traces =
        candidates.stream()
            .map(
                candidate ->
                    sampler.sample(Metric.KLD, (int) Math.round(candidate.samples()), longest))
            .toList();
    // Plain means show a brief but strong misfit. Capped ones are not swamped by disturbances.
    double cap =
        CAP_OVER_MEDIAN * traces.stream().mapToDouble(WindowSampler::median).min().orElseThrow();
    List<double[]> plain =
        traces.stream().map(trace -> partMeans(trace, Double.MAX_VALUE)).toList();
    List<double[]> capped = traces.stream().map(trace -> partMeans(trace, cap)).toList();
    int best = 0;
    while (best + 1 < traces.size()
        && (isBeaten(plain.get(best), plain) || isBeaten(capped.get(best), capped))) {
      best++;
    }
    return candidates.get(best);
  }

  private static boolean isBeaten(double[] cost, List<double[]> rivals) {
    for (double[] rival : rivals) {
      int lost = 0;
      for (int part = 0; part < cost.length; part++) {
        lost += cost[part] > CLEARLY_WORSE * rival[part] ? 1 : 0;
      }
      if (lost >= MOST_PARTS) {
        return true;
      }
    }
    return false;
  }

  private static double[] partMeans(double[] values, double cap) {
    double[] means = new double[Levels.PARTS];
    int part = values.length / Levels.PARTS;
    for (int k = 0; k < means.length; k++) {
      means[k] =
          Arrays.stream(values, k * part, (k + 1) * part)
              .map(value -> Math.min(cap, value))
              .average()
              .orElse(0);
    }
    return means;
  }
}
