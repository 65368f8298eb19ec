package tripwave.report.internal.plot;

import java.util.Arrays;
import tripwave.analysis.internal.detect.Curve;
import tripwave.analysis.internal.text.JsonLine;

/**
 * A series of any length in bounded memory. It keeps the least and greatest value of each bucket,
 * and merges neighbouring buckets when it runs out, so a spike of one sample is never lost. Values
 * that are not finite leave a gap.
 */
public final class Envelope implements Curve {
  private static final int BUCKETS = 16_384;

  private final double origin;
  private final double step;
  private double[] lows = new double[0];
  private double[] highs = new double[0];
  private int shift;
  private long count;

  /** A series with one value for each sample or row, from the first. */
  public Envelope() {
    this(0, 1);
  }

  /** A series whose value number i covers {@code step} positions from {@code origin + i * step}. */
  public Envelope(double origin, double step) {
    Packing.requireGrid(origin, step);
    this.origin = origin;
    this.step = step;
  }

  /** A series that holds the given values, one for each position from 0. */
  public static Envelope of(double... values) {
    return new Envelope().addAll(values);
  }

  @Override
  public void add(double value) {
    put(count, value);
  }

  /** Appends all the values. */
  public Envelope addAll(double[] values) {
    for (double value : values) {
      add(value);
    }
    return this;
  }

  @Override
  public void add(int[] values, int from, int to, double scale) {
    for (int at = from; at < to; ) {
      long room = (1L << shift) - (count & ((1L << shift) - 1));
      int end = (int) Math.min(to, at + room);
      int low = Integer.MAX_VALUE;
      int high = Integer.MIN_VALUE;
      for (int i = at; i < end; i++) {
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
      long last = count + end - at - 1;
      put(last, low * scale);
      put(last, high * scale);
      at = end;
    }
  }

  @Override
  public void put(long index, double value) {
    count = Math.max(count, index + 1);
    if (index >> shift >= lows.length) {
      makeRoom(index);
    }
    if (Double.isFinite(value)) {
      int bucket = (int) (index >> shift);
      if (value < lows[bucket]) {
        lows[bucket] = value;
      }
      if (value > highs[bucket]) {
        highs[bucket] = value;
      }
    }
  }

  private void makeRoom(long index) {
    while (index >> shift >= BUCKETS) {
      lows = pooled(lows, lows.length, 2, Double.POSITIVE_INFINITY);
      highs = pooled(highs, highs.length, 2, Double.NEGATIVE_INFINITY);
      shift++;
    }
    int filled = lows.length;
    int size = Math.min(BUCKETS, Math.max(64, 2 * (int) (index >> shift)));
    size = Math.max(size, filled);
    lows = Arrays.copyOf(lows, size);
    highs = Arrays.copyOf(highs, size);
    Arrays.fill(lows, filled, size, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, filled, size, Double.NEGATIVE_INFINITY);
  }

  /** Keeps, of each group, the value farthest from {@code empty}. */
  private static double[] pooled(double[] values, int length, int group, double empty) {
    double[] pooled = new double[(length + group - 1) / group];
    Arrays.fill(pooled, empty);
    for (int i = 0; i < length; i++) {
      double held = pooled[i / group];
      pooled[i / group] = empty > 0 ? Math.min(held, values[i]) : Math.max(held, values[i]);
    }
    return pooled;
  }

  JsonLine json(Detail detail) {
    int used = count == 0 ? 0 : (int) ((count - 1) >> shift) + 1;
    int group = detail.group(used, BUCKETS);
    double[] low = pooled(lows, used, group, Double.POSITIVE_INFINITY);
    double[] high = pooled(highs, used, group, Double.NEGATIVE_INFINITY);
    return JsonLine.object()
        .put("origin", origin)
        .put("step", step * (1L << shift) * group)
        .put("end", origin + step * count)
        .put("low", Packing.reals(low))
        .put("high", Arrays.equals(low, high) ? null : Packing.reals(high));
  }
}
