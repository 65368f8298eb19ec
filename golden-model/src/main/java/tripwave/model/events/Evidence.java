package tripwave.model.events;

import java.util.Arrays;

/** A disturbed window beside an undisturbed one, a period away. */
public record Evidence(Window disturbed, Window normal) {
  /** A window in brief. Its size does not depend on the window's length. */
  public static final class Window {
    private final long start;
    private final int length;
    private final int[] counts;
    private final double[] decibels;

    Window(long start, int length, int[] counts, double[] decibels) {
      this.start = start;
      this.length = length;
      this.counts = counts;
      this.decibels = decibels;
    }

    /** Returns the position of its first decimated sample. */
    public long start() {
      return start;
    }

    /** Returns how many decimated samples it holds. */
    public int length() {
      return length;
    }

    /** Returns the share of its samples in each bin. */
    public double[] histogram() {
      return Arrays.stream(counts).mapToDouble(count -> (double) count / length).toArray();
    }

    /** Returns the mean power of each of up to 128 equal parts, in dB of full scale. */
    public double[] decibels() {
      return decibels.clone();
    }
  }
}
