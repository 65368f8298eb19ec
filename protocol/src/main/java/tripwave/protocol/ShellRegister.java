package tripwave.protocol;

/** The shell's registers. The counters wrap at 16 bits, and a break leaves them alone. */
public enum ShellRegister implements Register {
  BUFFER_WORDS(
      56, Access.CONSTANT, "Header and payload words that may be sent but not yet acknowledged."),
  MAX_PAYLOAD(57, Access.CONSTANT, "The most payload words in a frame to the device."),
  FAULTS(58, Access.STATUS, "Sessions that a damaged or missing frame ended."),
  DROPPED_WORDS(59, Access.STATUS, "Words thrown away between a fault and the next break."),
  LINK_ERRORS(60, Access.STATUS, "Bytes with no stop bit, and words that found the buffer full.");

  private final int address;
  private final Access access;
  private final String meaning;

  ShellRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
