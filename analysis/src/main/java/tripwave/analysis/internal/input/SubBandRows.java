package tripwave.analysis.internal.input;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sweep log as the levels of some sub-bands, with an empty row for each sweep that it missed. */
public final class SubBandRows implements Rows {
  /** The bins from {@code first} up to {@code end}. */
  public record SubBand(Channel channel, int first, int end) {}

  /** Makes a sub-band's level from a sweep. */
  public interface Level {
    double of(double[] bins, SubBand subBand);
  }

  private final SweepRows sweeps;
  private final List<SubBand> subBands;
  private final Level level;
  private final int longestGap;
  private final double[] bins;
  private @Nullable String firstLongGap;
  private double timeBefore = Double.NaN;
  private long gap;

  /** How many rows are still to be given for the latest sweep, which is the last of them. */
  private long owed;

  /** A longer run of missed sweeps than {@code longestGap} counts as that many. */
  public SubBandRows(SweepRows sweeps, List<SubBand> subBands, Level level, int longestGap) {
    this.sweeps = sweeps;
    this.subBands = subBands;
    this.level = level;
    this.longestGap = longestGap;
    this.bins = new double[sweeps.log().bins()];
  }

  /** Returns the time at which the first gap that was shortened ends. */
  public Optional<String> firstLongGap() {
    return Optional.ofNullable(firstLongGap);
  }

  @Override
  public boolean next(double[] values) {
    if (owed == 0) {
      timeBefore = sweeps.time();
      if (!sweeps.next(bins)) {
        return false;
      }
      gap = Math.min(longestGap, sweeps.missedBefore());
      if (gap < sweeps.missedBefore() && firstLongGap == null) {
        firstLongGap = sweeps.log().time();
      }
      owed = gap + 1;
    }
    owed--;
    for (int n = 0; n < values.length; n++) {
      values[n] = owed > 0 ? Double.NaN : level.of(bins, subBands.get(n));
    }
    return true;
  }

  @Override
  public double time() {
    double now = sweeps.time();
    return owed == 0 ? now : now - (now - timeBefore) * (double) owed / (double) (gap + 1);
  }

  @Override
  public String name() {
    return sweeps.name();
  }

  @Override
  public List<Channel> channels() {
    return subBands.stream().map(SubBand::channel).toList();
  }

  @Override
  public Timing timing() {
    return sweeps.timing();
  }
}
