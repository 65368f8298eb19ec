package tripwave.model.fft;

/**
 * The FFT's arithmetic, on the same word of many frames at once. Each loop is short and has one
 * index, which is what the JIT needs to turn it into vector instructions.
 */
final class Rows {
  private static final int BITS = FftTables.FRACTION_BITS;
  private static final int LOW = (1 << BITS) - 1;
  private static final int HALF = 1 << (BITS - 1);

  private Rows() {}

  /** Splits packed samples into I, which stays, and Q, each without some low bits. */
  static void unpack(int[] i, int[] q, int unused, int from, int to) {
    for (int f = from; f < to; f++) {
      int both = i[f];
      q[f] = both >> (16 + unused);
      i[f] = both << 16 >> (16 + unused);
    }
  }

  /** Multiplies by a coefficient, keeping {@link FftSizes#FRACTION_BITS}. Halves round up. */
  static void weigh(int[] row, int weight, int count) {
    for (int f = 0; f < count; f++) {
      row[f] =
          (row[f] * weight + (HALF >> FftSizes.FRACTION_BITS)) >> (BITS - FftSizes.FRACTION_BITS);
    }
  }

  /** Leaves the sum in {@code a} and the difference in {@code b}. */
  static void butterfly(int[] a, int[] b, int count) {
    for (int f = 0; f < count; f++) {
      int x = a[f];
      int y = b[f];
      a[f] = x + y;
      b[f] = x - y;
    }
  }

  /** Drops one or more bits. Halves are common here, so they round to even and leave no bias. */
  static void round(int[] row, int bits, int count) {
    int underHalf = (1 << (bits - 1)) - 1;
    for (int f = 0; f < count; f++) {
      int x = row[f];
      row[f] = (x + underHalf + ((x >> bits) & 1)) >> bits;
    }
  }

  /**
   * Puts {@code a * c - b * d} in {@code out}, without the coefficients' fraction bits. Halves
   * round up. A product can have 44 bits, so each word is split at the coefficient's binary point:
   * the upper part's product is whole, and the lower part's fits an int.
   */
  static void combine(int[] a, int c, int[] b, int d, int[] out, int count) {
    for (int f = 0; f < count; f++) {
      int x = a[f];
      int y = b[f];
      out[f] =
          ((x >> BITS) * c - (y >> BITS) * d) + (((x & LOW) * c - (y & LOW) * d + HALF) >> BITS);
    }
  }
}
