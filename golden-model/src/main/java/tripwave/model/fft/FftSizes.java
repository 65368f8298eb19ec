package tripwave.model.fft;

import tripwave.model.SettingException;

/**
 * What is fixed when an FFT is generated.
 *
 * <p>A word starts with one bit more than a sample, since turning a corner of the I/Q square makes
 * it longer on one axis, and with two fraction bits. Each butterfly adds a bit, so nothing can
 * overflow. Before each twiddle factor the word is rounded to {@code wordBits}, if it has more.
 *
 * @param points samples in a frame: a power of two from 16 to 4,096
 * @param sampleBits bits in each of I and Q
 * @param wordBits the most bits that enter a multiplier: from {@code sampleBits + 2} to 28
 * @param window the taper
 */
public record FftSizes(int points, int sampleBits, int wordBits, Window window) {
  /** The word that fits one multiplier on most FPGAs. */
  public static final int DEFAULT_WORD_BITS = 18;

  /** Bits below a sample's least that a word starts with. */
  public static final int FRACTION_BITS = 2;

  /** Validates the sizes. */
  public FftSizes {
    SettingException.requireWithin("`points`", points, 16, 4096);
    if (Integer.bitCount(points) != 1) {
      throw new SettingException("`points` must be a power of two, got " + points);
    }
    SettingException.requireWithin("`sampleBits`", sampleBits, 8, 16);
    SettingException.requireWithin("`wordBits`", wordBits, sampleBits + 2, 28);
  }

  /** Returns the sizes with no window and words of {@link #DEFAULT_WORD_BITS}. */
  public static FftSizes of(int points, int sampleBits) {
    return new FftSizes(points, sampleBits, DEFAULT_WORD_BITS, Window.NONE);
  }

  /** Returns how many butterflies a sample passes through. */
  public int stages() {
    return Integer.numberOfTrailingZeros(points);
  }

  /** Returns the bits in the real part of a bin, and in its imaginary part. */
  public int outputBits() {
    return bitsAfter(stages() - 2) + 2;
  }

  /** Returns the power of two by which a bin is multiplied to give the transform's plain sum. */
  public int outputExponent() {
    return exponentAfter(stages() - 2);
  }

  /** Returns the bits of a word at the twiddle factor that follows so many butterflies. */
  public int bitsAfter(int butterflies) {
    return Math.min(wordBits, sampleBits + 1 + FRACTION_BITS + butterflies);
  }

  /** Returns the power of two that the least bit of that word stands for. */
  public int exponentAfter(int butterflies) {
    return sampleBits + 1 + butterflies - bitsAfter(butterflies);
  }

  /**
   * Returns how many ways a transform of {@code length} splits: four, except that an odd power of
   * two begins by splitting in two.
   */
  public static int radixAt(int length) {
    return Integer.numberOfTrailingZeros(length) % 2 == 0 ? 4 : 2;
  }
}
