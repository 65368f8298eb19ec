package tripwave.model.predict;

import tripwave.model.bocd.Predictive;

/**
 * How lively some busy/idle words are, over the sub-bands that flip at all.
 *
 * @param steps how many words there were
 * @param mostFlips the flips of the liveliest sub-band
 * @param meanInterval the mean length of a finished interval in steps, or 0 if there was none
 */
public record Activity(int steps, int mostFlips, double meanInterval) {
  private static final int INTERVALS_PER_EVALUATION = 20;

  /** Measures the words. */
  public static Activity of(long[] words) {
    int[] flips = new int[Long.SIZE];
    int[] latest = new int[Long.SIZE];
    long intervals = 0;
    long covered = 0;
    int mostFlips = 0;
    for (int step = 1; step < words.length; step++) {
      for (long rest = words[step] ^ words[step - 1]; rest != 0; rest &= rest - 1) {
        int band = Long.numberOfTrailingZeros(rest);
        if (flips[band]++ > 0) {
          intervals++;
          covered += step - latest[band];
        }
        latest[band] = step;
        mostFlips = Math.max(mostFlips, flips[band]);
      }
    }
    return new Activity(words.length, mostFlips, (double) covered / Math.max(1, intervals));
  }

  /** Returns the textbook form with a prior that allows for any interval of about this length. */
  public Predictive textbook() {
    double typical = Math.max(1, meanInterval);
    return new Predictive.Textbook(typical, 1 / (typical * typical), 1, 1);
  }

  /** Returns an evaluation interval that holds enough intervals, and leaves most steps to score. */
  public int evaluationInterval() {
    double wanted = meanInterval == 0 ? steps : INTERVALS_PER_EVALUATION * meanInterval;
    return (int) Math.max(2, Math.min(wanted, steps / 5.0));
  }
}
