package tripwave.model.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the shortest lags at whose multiples an autocorrelation has a comb of real peaks. */
final class CombSearch {
  private static final int SHORTEST_LAG = 4;
  private static final int FEWEST_REPEATS = 4;
  private static final int TEETH = 8;

  /** In standard errors. White noise reaches about 4.5 over all the lags that are tried. */
  private static final double SIGNIFICANCE = 6;

  /** A few long periods are weak evidence, unless each repeats this much of the variance. */
  private static final double NEAR_COPY = 0.8;

  /** Three teeth in four must reach this share of the mean tooth. */
  private static final double EVENNESS = 0.5;

  /** The share of the envelope's structure that must repeat. Chance pairs of bursts give less. */
  private static final double LEAST_SHARE = 0.2;

  /** The first lag to which smoothing does not spread white noise. */
  private static final int PAST_NOISE = 3;

  /** A comb must stand out to this share of the stretch, which a packet's symbols do not. */
  private static final double LEAST_REACH = 0.02;

  /** The shortest comb that reaches each of these shares of the highest is a candidate. */
  private static final double[] BARS = {0.5, 0.7, 0.9};

  /** Combs this close to each other sit on one broad peak. */
  private static final double SAME_PEAK = 1.3;

  private record Comb(double lag, double height) {}

  private final Autocorrelation correlation;

  CombSearch(Autocorrelation correlation) {
    this.correlation = correlation;
  }

  /** Returns up to three candidates for the fundamental period, in blocks, the shortest first. */
  double[] fundamentals() {
    List<Comb> combs = new ArrayList<>();
    double highest = 0;
    for (int lag = SHORTEST_LAG; lag < correlation.blocks() / FEWEST_REPEATS; lag++) {
      if (correlation.peaksAt(lag) && correlation.prominence(lag, lag) > 0) {
        double tuned = tune(lag, TEETH, 0.5, 4);
        double height = heightIfReal(tuned);
        if (height > 0) {
          combs.add(new Comb(tuned, height));
          highest = Math.max(highest, height);
        }
      }
    }
    double top = highest;
    return combs.isEmpty()
        ? new double[0]
        : Arrays.stream(BARS)
            .map(share -> shortestAbove(combs, share * top))
            .distinct()
            .map(lag -> refine(lag, correlation.longestLag()))
            .toArray();
  }

  private static double shortestAbove(List<Comb> combs, double bar) {
    int first = 0;
    while (combs.get(first).height() < bar) {
      first++;
    }
    Comb best = combs.get(first);
    for (Comb comb : combs.subList(first, combs.size())) {
      if (comb.lag() < SAME_PEAK * combs.get(first).lag() && comb.height() > best.height()) {
        best = comb;
      }
    }
    return best.lag();
  }

  private double heightIfReal(double lag) {
    double[] teeth = new double[teethWithin(lag, TEETH)];
    double weighted = 0;
    double weights = 0;
    for (int k = 1; k <= teeth.length; k++) {
      double overlap = 1 - k * lag / correlation.blocks();
      teeth[k - 1] = correlation.prominence(k * lag, lag);
      weighted += overlap * teeth[k - 1];
      weights += overlap;
    }
    double height = weighted / weights;
    Arrays.sort(teeth);
    boolean nearCopy = teeth[0] > NEAR_COPY * correlation.prominence(0, lag);
    double needed = nearCopy ? SIGNIFICANCE / 2 : SIGNIFICANCE;
    boolean real =
        height * Math.sqrt(weights) > needed * correlation.standardError(lag)
            && teeth[teeth.length / 4] > EVENNESS * height
            && height > LEAST_SHARE * correlation.prominence(PAST_NOISE, lag);
    return real && farHeight(lag) > EVENNESS * height ? height : 0;
  }

  private double farHeight(double lag) {
    double reach = LEAST_REACH * correlation.blocks();
    double refined = refine(lag, reach);
    int teeth = teethWithin(lag, Math.max(TEETH, (int) (reach / lag)));
    double sum = 0;
    for (int k = 1; k <= teeth; k++) {
      sum += correlation.prominence(k * refined, refined);
    }
    return sum / teeth;
  }

  /** Each doubling of the teeth halves the error. */
  private double refine(double lag, double reach) {
    double refined = lag;
    for (int teeth = 2; teeth * lag < 2 * reach; teeth *= 2) {
      refined = tune(refined, teeth, Math.min(2, lag / 4) / teethWithin(lag, teeth), 20);
    }
    return refined;
  }

  /** Returns the lag within {@code reach} whose comb is highest, trying {@code steps} each way. */
  private double tune(double lag, int mostTeeth, double reach, int steps) {
    int teeth = teethWithin(lag, mostTeeth);
    double best = lag;
    double bestSum = Double.NEGATIVE_INFINITY;
    for (int step = -steps; step <= steps; step++) {
      double tried = lag + reach * step / steps;
      double sum = 0;
      for (int k = 1; k <= teeth; k++) {
        sum += correlation.at(k * tried) * (correlation.blocks() - k * lag);
      }
      if (sum > bestSum) {
        bestSum = sum;
        best = tried;
      }
    }
    return best;
  }

  private int teethWithin(double lag, int most) {
    return Math.min(most, (int) (correlation.longestLag() / lag));
  }
}
