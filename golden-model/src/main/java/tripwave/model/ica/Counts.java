package tripwave.model.ica;

import java.util.Arrays;

/** Arithmetic on a histogram whose bins each hold half an event beside their count. */
public final class Counts {
  private Counts() {}

  /** Returns the information of an event, in bits, from its bin's count and the total. */
  public static double information(long count, long total, int bins) {
    return Math.log((total + 0.5 * bins) / (count + 0.5)) / Math.log(2);
  }

  /** Returns the information of each bin, in bits. */
  public static double[] information(long[] counts) {
    long total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).mapToDouble(n -> information(n, total, counts.length)).toArray();
  }

  /** Returns σ, the standard deviation of information over the bins. */
  public static double sigma(long[] counts) {
    double[] bits = information(counts);
    double mean = Arrays.stream(bits).sum() / bits.length;
    return Math.sqrt(Arrays.stream(bits).map(x -> (x - mean) * (x - mean)).sum() / bits.length);
  }

  /** Returns the counts, halved and rounded down until their total is below 2 to {@code bits}. */
  public static long[] halvedBelow(long[] counts, int bits) {
    long[] halved = counts.clone();
    while (Arrays.stream(halved).sum() >> bits != 0) {
      Arrays.setAll(halved, bin -> halved[bin] / 2);
    }
    return halved;
  }

  /** Throws unless there is a count for each bin, and each could have been counted. */
  public static void requireValid(long[] counts, int bins) {
    if (counts.length != bins) {
      throw new IllegalArgumentException(bins + " bins cannot take " + counts.length + " counts");
    }
    if (Arrays.stream(counts).anyMatch(count -> count >>> 50 != 0)) {
      throw new IllegalArgumentException("a count must be from 0 to 2^50");
    }
  }
}
