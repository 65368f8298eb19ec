package tripwave.protocol;

/** The fields of the BOCD core's 32-bit item and 128-bit result. */
public final class BocdWords {
  /** In an item that is not timed, the datum. */
  public static final BitField ITEM_DATUM = new BitField(0, 16);

  /** In an item that is not timed, the model that takes the datum. */
  public static final BitField ITEM_MODEL = new BitField(16, 16);

  /** The signed value of {@link BocdRegister#SENSITIVITY}. */
  public static final BitField SENSITIVITY = new BitField(0, 17);

  /** Words in a result. */
  public static final int RESULT_WORDS = 4;

  /** The heaviest run length. */
  public static final BitField RUN_LENGTH = new BitField(0, 9);

  /** The model that took the datum. */
  public static final BitField MODEL = new BitField(9, 7);

  /** Minus 4096 times the log2 of that run length's posterior probability. */
  public static final BitField SURPRISE = new BitField(16, 15);

  /** Always set. */
  public static final BitField FULL = Frames.FULL_RESULT;

  /** The datum, or the length of the interval. */
  public static final BitField DATUM = new BitField(32, 16);

  /** The sum of the run's data. */
  public static final BitField SUM = new BitField(48, 24);

  /** Over all pairs of the run's data, the sum of 6 (a - b)^2 and the noise floor. */
  public static final BitField SPREAD = new BitField(72, 56);

  private BocdWords() {}
}
