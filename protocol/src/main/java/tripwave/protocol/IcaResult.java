package tripwave.protocol;

/** The fields of the ICA core's 64-bit result. One with no {@link #EDGE} crosses as one word. */
public final class IcaResult {
  /** Words in a full result. */
  public static final int WORDS = 2;

  /** The event's information, in 256ths of a bit. */
  public static final BitField INFORMATION = new BitField(0, 13);

  /** Where an alarm ends, the most information in its run; otherwise 0. */
  public static final BitField PEAK = new BitField(13, 13);

  /** Set while the last RUN_LENGTH events, this one included, are all surprising. */
  public static final BitField ALARM = new BitField(28, 1);

  /** Set at the first event with {@link #ALARM}. */
  public static final BitField BEGINS = new BitField(29, 1);

  /** Set at the first event after an alarm, or at an alarm's event that ends a frame. */
  public static final BitField ENDS = new BitField(30, 1);

  /** Set where an alarm begins or ends. */
  public static final BitField EDGE = Frames.FULL_RESULT;

  /** Events since the restart. It wraps. */
  public static final BitField POSITION = new BitField(32, 32);

  private IcaResult() {}
}
