package tripwave.model.fft;

/** A taper for each frame, in its periodic form. Its peak is 1. */
public enum Window {
  /** No taper. */
  NONE(0, 1),

  /** Side lobes from 31 dB down, which fall quickly. */
  HANN(1, 0.5, 0.5),

  /** Side lobes 42 dB down. */
  HAMMING(2, 0.54, 0.46),

  /** Side lobes 92 dB down, and a main lobe twice as wide as Hann's. */
  BLACKMAN_HARRIS(3, 0.35875, 0.48829, 0.14128, 0.01168);

  private final int code;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] cosines;

  Window(int code, double... cosines) {
    this.code = code;
    this.cosines = cosines;
  }

  /** Returns the number by which a core's registers name this window. */
  public int code() {
    return code;
  }

  /** Returns the weight of sample {@code n} in a frame of {@code points}. */
  public double weight(int n, int points) {
    double sum = 0;
    for (int k = 0; k < cosines.length; k++) {
      sum += (k % 2 == 0 ? 1 : -1) * cosines[k] * StrictMath.cos(2 * Math.PI * k * n / points);
    }
    return sum;
  }
}
