package tripwave.model.occupancy;

/** The bins of a sweep from {@code from} up to, but not including, {@code to}. */
public record BinRange(int from, int to) {
  private static final int LEAST_NEIGHBOURS = 128;

  /** Checks the order. */
  public BinRange {
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("not a range of bins: " + from + " to " + to);
    }
  }

  /** Returns the bins whose centres, given in rising order, lie in a band. There may be none. */
  public static BinRange of(Band band, double[] centres) {
    return new BinRange(firstFrom(band.low(), centres), firstFrom(band.high(), centres));
  }

  /** Returns the number of bins. */
  public int size() {
    return to - from;
  }

  /** Returns these bins and their neighbours in a sweep, where a full band's noise floor shows. */
  public BinRange surroundings(int sweepLength) {
    int margin = Math.max(LEAST_NEIGHBOURS, size() / 2);
    return new BinRange(Math.max(0, from - margin), Math.min(sweepLength, to + margin));
  }

  /** Where hops overlap centres may repeat, and Arrays.binarySearch finds any one of them. */
  private static int firstFrom(double frequency, double[] centres) {
    int low = 0;
    int high = centres.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (centres[middle] < frequency) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
