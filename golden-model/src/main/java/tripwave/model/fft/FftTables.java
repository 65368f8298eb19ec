package tripwave.model.fft;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The coefficients of the FFT, as integers with {@link #FRACTION_BITS}. One is exact. */
public final class FftTables {
  /** The fraction bits of every coefficient. */
  public static final int FRACTION_BITS = 15;

  private FftTables() {}

  /** Returns the weight of each sample of a frame. */
  public static int[] window(Window window, int points) {
    return IntStream.range(0, points).map(n -> fixed(window.weight(n, points))).toArray();
  }

  /** Returns the twiddle factors' real parts, by position, once {@code length} has been split. */
  public static int[] twiddleReal(int length) {
    return twiddles(length, StrictMath::cos);
  }

  /** Returns their imaginary parts. */
  public static int[] twiddleImaginary(int length) {
    return twiddles(length, StrictMath::sin);
  }

  private static int[] twiddles(int length, DoubleUnaryOperator part) {
    int radix = FftSizes.radixAt(length);
    int branch = length / radix;
    int[] table = new int[length];
    for (int n = 0; n < length; n++) {
      // Two butterflies leave the four branches in bit-reversed order.
      int frequency = Integer.reverse(n / branch) >>> (radix == 4 ? 30 : 31);
      table[n] = fixed(part.applyAsDouble(-2 * Math.PI * frequency * (n % branch) / length));
    }
    return table;
  }

  private static int fixed(double value) {
    return (int) Math.round(Math.scalb(value, FRACTION_BITS));
  }
}
