package tripwave.protocol;

/** The fields of the FFT core's 64-bit result, which is one bin. Bit 31 is always set. */
public final class FftResult {
  /** Words in a result. */
  public static final int WORDS = 2;

  /** The real part, in two's complement. */
  public static final BitField REAL = new BitField(0, 31);

  /** The imaginary part, in two's complement. */
  public static final BitField IMAGINARY = new BitField(32, 31);

  /** Set on the last bin of a frame. */
  public static final BitField LAST = new BitField(63, 1);

  private FftResult() {}
}
