package tripwave.protocol;

/** The registers that the AXI4-Lite wrapper adds to a core's. The shell has others there. */
public enum WrapperRegister implements Register {
  FLAGS(
      56,
      Access.LIVE,
      "What has happened: 1 a write was refused, 2 an item was held, 4 a restart cut work short, 8 the alarm rose, 16 a result waited. Write a bit to clear it."),
  HELD(57, Access.STATUS, "Clocks on which an item was offered and not taken. It wraps."),
  INTERRUPT_ON(58, Access.LIVE, "The bits of FLAGS that raise `irq`."),
  FRAME(59, Access.LIVE, "Results in each frame that `m_axis_tlast` ends."),
  WAITING(60, Access.STATUS, "1 while RESULT has a word."),
  RESULT(61, Access.STATUS, "The next word of the results, the lowest first. Reading takes it.");

  /** In {@link #FLAGS}: a value was out of its register's range, and was not written. */
  public static final BitField FLAG_REFUSED = new BitField(0, 1);

  /** An item was offered while the core was not ready. A source that cannot wait has lost it. */
  public static final BitField FLAG_HELD = new BitField(1, 1);

  /** A setting was written while an event was open or items were in flight. */
  public static final BitField FLAG_CUT = new BitField(2, 1);

  /** The alarm rose. */
  public static final BitField FLAG_ALARM = new BitField(3, 1);

  /** A result was on offer. */
  public static final BitField FLAG_RESULT = new BitField(4, 1);

  private final int address;
  private final Access access;
  private final String meaning;

  WrapperRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
