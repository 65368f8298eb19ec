package tripwave.protocol;

/**
 * The fields of the results that a converter adds to a core's. {@link MonitorResult#KIND} tells
 * them apart. A position counts the samples that the core has taken since its restart, and wraps.
 */
public final class AdcResult {
  /** Status: the position now. Gap: that of the first sample after a loss. Trigger: its own. */
  public static final BitField POSITION = new BitField(64, 32);

  /** Status: {@link AdcRegister#CLIPPED}. */
  public static final BitField CLIPPED = new BitField(0, 24);

  /** Status: {@link AdcRegister#STOPPED}. */
  public static final BitField STOPPED = new BitField(24, 1);

  /** Status: set while a frozen ring is being sent. */
  public static final BitField SENDING = new BitField(25, 1);

  /** Status: {@link AdcRegister#IGNORED}. */
  public static final BitField IGNORED = new BitField(32, 20);

  /** Status: {@link AdcRegister#SAMPLES} at the restart. */
  public static final BitField ORIGIN = new BitField(96, 32);

  /** Gap: {@link AdcRegister#LOST}. */
  public static final BitField LOST = new BitField(0, 31);

  /** Gap: the position of the first sample after the latest loss. */
  public static final BitField LATEST = new BitField(96, 32);

  /** Ring: set for the trigger, which comes first. */
  public static final BitField HEAD = new BitField(30, 1);

  /** Trigger: 1 the alarm, 2 the pin, 4 the host. */
  public static final BitField CAUSE = new BitField(32, 3);

  /** Ring: the next 64 bits of the items, the oldest lowest. These are the low 32. */
  public static final BitField ITEMS_LOW = new BitField(64, 32);

  /** Ring: the high 32. */
  public static final BitField ITEMS_HIGH = new BitField(96, 32);

  private AdcResult() {}
}
