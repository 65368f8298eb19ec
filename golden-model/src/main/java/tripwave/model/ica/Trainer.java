package tripwave.model.ica;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import tripwave.model.learn.Shimazaki;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/** Learns a {@link Baseline} from a clean stretch of samples. */
public final class Trainer {
  /** The usual number of bins. */
  public static final int USUAL_BINS = 32;

  private static final int FEWEST_FRAMES = 8;
  private static final int FEWEST_EVENTS = 2048;
  private static final int FEWEST_CHOSEN_BINS = 8;

  /** Any less spread, in the feature's own unit, is rounding. */
  private static final double LEAST_SPREAD = 1e-9;

  /** A stretch of samples cannot be trained on. The message says why, and names no file. */
  public static final class UnusableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private UnusableException(String message) {
      super(message);
    }
  }

  private final EventKind kind;
  private final short[] iq;
  private final int samples;
  private final double[] notches;
  private final boolean headroom;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  private Trainer(EventKind kind, short[] iq, int samples, boolean asPublished) {
    Objects.checkFromIndexSize(0, samples, iq.length / 2);
    if (samples < fewestSamples(kind)) {
      throw new UnusableException(
          String.format(
              Locale.ROOT,
              "%,d samples are too few to train on; it takes %,d or more",
              samples,
              fewestSamples(kind)));
    }
    if (Arrays.equals(iq, 0, 2 * samples - 2, iq, 2, 2 * samples)) {
      throw new UnusableException("the training samples are constant, so they teach nothing");
    }
    this.kind = kind;
    this.iq = iq;
    this.samples = samples;
    this.headroom = !asPublished;
    this.notches =
        kind.isSpectral() && !asPublished
            ? Notches.of(kind, iq, samples)
            : new double[kind.cells()];
    forEvents(this::widen);
    if (most - least < LEAST_SPREAD) {
      String feature = kind.feature().name().toLowerCase(Locale.ROOT);
      throw new UnusableException(
          "the " + feature + " of the training samples is constant, so they teach nothing");
    }
  }

  /**
   * Surveys the first {@code samples} of {@code iq}, which it keeps. Steady carriers are notched,
   * and the top bin lies above every training event, so that anything louder is surprising.
   */
  public static Trainer of(EventKind kind, short[] iq, int samples) {
    return new Trainer(kind, iq, samples, false);
  }

  /** Surveys as the paper does: no notches, and the bins span just the training events. */
  public static Trainer asPublished(EventKind kind, short[] iq, int samples) {
    return new Trainer(kind, iq, samples, true);
  }

  /** Returns the shortest stretch that can be trained on. */
  public static int fewestSamples(EventKind kind) {
    return Math.max(FEWEST_FRAMES, FEWEST_EVENTS / kind.cells()) * kind.frame();
  }

  /** Returns the number of bins, up to {@code mostBins}, that Shimazaki's rule chooses. */
  public int bestBins(int mostBins) {
    long[] fine = count(new Grid(IcaSizes.LARGEST.maxBins(), least, most));
    return Shimazaki.bins(
        Arrays.stream(fine).mapToInt(Math::toIntExact).toArray(),
        Arrays.stream(fine).sum(),
        FEWEST_CHOSEN_BINS,
        mostBins);
  }

  /** Returns the baseline, counted in floating point. */
  public Baseline baseline(int bins) {
    Grid grid = grid(bins);
    return new Baseline(kind, grid, notches, count(grid));
  }

  /**
   * Returns the baseline for a fixed-point detector. Power is counted through its own front end,
   * because coarse samples have few powers, and rounding could put a common one in an empty bin.
   */
  public Baseline baseline(int bins, IcaSizes sizes) {
    if (kind.feature() != Feature.POWER) {
      return baseline(bins);
    }
    Grid grid = grid(bins);
    LevelMeter meter = LevelMeter.bins(sizes.sampleBits(), grid.binning());
    long[] counts = new long[bins];
    for (int n = 0; n < samples; n++) {
      counts[meter.measure(iq[2 * n], iq[2 * n + 1])]++;
    }
    return new Baseline(kind, grid, notches, counts);
  }

  private Grid grid(int bins) {
    if (kind.feature() == Feature.POWER) {
      Binning binning = powerBinning(bins);
      return new Grid(bins, binning.edgeDb(0), binning.edgeDb(bins));
    }
    double high = headroom ? most + (most - least) * (1 + 1e-6 * bins) / (bins - 1) : most;
    return new Grid(bins, least, high);
  }

  /** A front end's scale is coarse. The bottom takes the rounding, as the top decides alarms. */
  private Binning powerBinning(int bins) {
    int one = 1 << Binning.SCALE_BITS;
    double used = (double) one * (headroom ? bins - 1 : bins);
    double top = Math.ceil(LevelMeter.levelOf(most)) + 1;
    int scale = (int) Math.min(one - 1, Math.ceil(used / (top - LevelMeter.levelOf(least))));
    return new Binning(bins, (int) Math.max(0, Math.ceil(top - used / scale)), scale);
  }

  private long[] count(Grid grid) {
    long[] counts = new long[grid.bins()];
    forEvents(
        (values, count, endsFrame) -> {
          for (int n = 0; n < count; n++) {
            counts[grid.binOf(values[n])]++;
          }
        });
    return counts;
  }

  private void widen(double[] values, int count, boolean endsFrame) {
    for (int n = 0; n < count; n++) {
      least = Math.min(least, values[n]);
      most = Math.max(most, values[n]);
    }
  }

  private void forEvents(EventValues.Sink sink) {
    new EventValues(kind, notches, sink).accept(iq, 0, samples);
  }
}
