package tripwave.protocol;

/** The fields of the KLD core's 128-bit result. One with no {@link #EDGE} crosses as one word. */
public final class KldResult {
  /** Words in a full result. */
  public static final int WORDS = 4;

  /** The integer divergence, in two's complement. */
  public static final BitField SUM = new BitField(0, 30);

  /** Set where an event ends. */
  public static final BitField ENDED = new BitField(30, 1);

  /** Set where an event starts or ends. */
  public static final BitField EDGE = Frames.FULL_RESULT;

  /** Where an event ends, its largest sum; otherwise 0. */
  public static final BitField PEAK = new BitField(32, 32);

  /** Decimated samples since the restart. It wraps. */
  public static final BitField POSITION = new BitField(64, 40);

  /** Where an event ends, how far its peak lies before its last sample; otherwise 0. */
  public static final BitField PEAK_AGE = new BitField(104, 24);

  private KldResult() {}
}
