package tripwave.protocol;

/** The monitor core's registers. Those of a reducer that was left out read 0. */
public enum MonitorRegister implements Register {
  REDUCERS(4, Access.CONSTANT, "What the core holds: 1 divergence, 2 envelope, 4 spectrum."),
  BLOCK(5, Access.SETTING, "Samples in each of the envelope's blocks."),
  SKIP(6, Access.SETTING, "Samples after a restart that only the spectrum sees."),
  BRIEF_NARROW(7, Access.LIVE, "The bar for four rows of one bin, in sixteenths of the usual."),
  BRIEF_WIDE(8, Access.LIVE, "The bar for four rows of four bins."),
  SLOW_NARROW(9, Access.LIVE, "The bar for the fading average of one bin."),
  SLOW_WIDE(10, Access.LIVE, "The bar for the fading average of four bins."),
  WAIT(11, Access.LIVE, "With no room for results, 1 holds the input back and 0 drops results."),
  DROPPED(12, Access.STATUS, "Results dropped since the restart, and reported. It wraps."),
  LOUD_LOW(13, Access.LIVE, "A block with more energy than this raises the alarm: bits 31 to 0."),
  LOUD_HIGH(14, Access.LIVE, "Bits 47 to 32 of that energy."),
  ALARM_ON(15, Access.LIVE, "The reducers that drive the alarm pin, with the bits of REDUCERS.");

  /** What the divergence's registers start with. */
  public static final String DIVERGENCE_PREFIX = "kld";

  /** What is added to the address of each {@link KldRegister}. */
  public static final int DIVERGENCE_OFFSET = 12;

  private final int address;
  private final Access access;
  private final String meaning;

  MonitorRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  /** Returns one of the KLD core's registers as the monitor has it. */
  public static Register ofDivergence(Register register) {
    return register.moved(DIVERGENCE_PREFIX, DIVERGENCE_OFFSET);
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
