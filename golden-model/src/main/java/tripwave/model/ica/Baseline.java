package tripwave.model.ica;

import java.util.Arrays;
import tripwave.model.level.LevelMeter;

/** What training learned: how events are made and binned, and how often each bin came up. */
public final class Baseline {
  /** The paper's m. */
  private static final double USUAL_SIGMAS = 2;

  /** The share of clean events that the usual threshold lets count as surprising. */
  private static final double MOST_SURPRISING_SHARE = 1e-3;

  /** More than the error of fixed point, so that every engine leaves a quietened bin quiet. */
  private static final double MARGIN_BITS = 0.05;

  private final EventKind kind;
  private final Grid grid;
  private final double[] notches;
  private final long[] counts;

  /**
   * Copies the arrays.
   *
   * @param notches the dB taken off each cell of a frame before it is binned
   */
  public Baseline(EventKind kind, Grid grid, double[] notches, long[] counts) {
    Counts.requireValid(counts, grid.bins());
    if (notches.length != kind.cells()) {
      throw new IllegalArgumentException(
          kind.cells() + " cells cannot take " + notches.length + " notches");
    }
    this.kind = kind;
    this.grid = grid;
    this.notches = notches.clone();
    this.counts = counts.clone();
  }

  /** Returns how samples become events. */
  public EventKind kind() {
    return kind;
  }

  /** Returns the bins. */
  public Grid grid() {
    return grid;
  }

  /** Returns the dB taken off each cell of a frame, which is 0 but at steady carriers. */
  public double[] notches() {
    return notches.clone();
  }

  /** Returns the training events in each bin. */
  public long[] counts() {
    return counts.clone();
  }

  /** Returns how many events were counted. */
  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** Returns σ, the standard deviation of information over the bins. */
  public double sigma() {
    return Counts.sigma(counts);
  }

  /** Returns the share of the training events that a threshold would call surprising. */
  double shareAbove(double threshold) {
    double[] information = Counts.information(counts);
    long surprising = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      surprising += information[bin] > threshold ? counts[bin] : 0;
    }
    return (double) surprising / Math.max(1, total());
  }

  /**
   * Returns 2σ, or more if that would call over one clean event in a thousand surprising. σ grows
   * with the length of training, so after a short one 2σ alone is too low.
   */
  public double usualThreshold() {
    double threshold = USUAL_SIGMAS * sigma();
    for (double bits : Arrays.stream(Counts.information(counts)).sorted().toArray()) {
      if (bits > threshold && shareAbove(threshold) > MOST_SURPRISING_SHARE) {
        threshold = bits + MARGIN_BITS;
      }
    }
    return threshold;
  }

  /** Returns the same baseline with its counts halved to below 2 to the {@code spanBits}. */
  public Baseline halvedBelow(int spanBits) {
    return new Baseline(kind, grid, notches, Counts.halvedBelow(counts, spanBits));
  }

  /** Returns the baseline of the same signal in words that are so many dB louder. */
  public Baseline louder(double decibels) {
    double factor = Math.pow(10, decibels / 20);
    Grid moved =
        switch (kind.feature()) {
          case SPECTRUM, POWER ->
              new Grid(grid.bins(), grid.low() + decibels, grid.high() + decibels);
          case AMPLITUDE -> new Grid(grid.bins(), grid.low() * factor, grid.high() * factor);
          case PHASE -> grid;
        };
    return new Baseline(kind, moved, notches, counts);
  }

  /**
   * Returns a baseline that a front end can hold. A lower gain can put bins of power below its
   * level 0, so those are merged, and the others keep their edges.
   */
  Baseline withinFrontEnd() {
    double width = (grid.high() - grid.low()) / grid.bins();
    int below = (int) Math.ceil((LevelMeter.decibelsOf(-0.5) - grid.low()) / width);
    if (kind.feature() != Feature.POWER || below <= 0) {
      return this;
    }
    long[] merged = new long[counts.length];
    for (int bin = 0; bin < counts.length; bin++) {
      merged[Math.max(0, bin - below)] += counts[bin];
    }
    Grid raised = new Grid(grid.bins(), grid.low() + below * width, grid.high() + below * width);
    return new Baseline(kind, raised, notches, merged);
  }
}
