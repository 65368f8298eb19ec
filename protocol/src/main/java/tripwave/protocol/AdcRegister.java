package tripwave.protocol;

/** The registers of a core that has a converter. Its counts are of items, and wrap. */
public enum AdcRegister implements Register {
  ADC_BITS(36, Access.CONSTANT, "Bits in each of the converter's I and Q."),
  RING(37, Access.CONSTANT, "Samples in the ring."),
  ADC_ON(38, Access.SETTING, "1 takes the converter's samples, and 0 those of the input stream."),
  BEFORE(39, Access.SETTING, "How many of the ring's samples come before its trigger."),
  TRIGGER_ON(
      40, Access.LIVE, "What freezes the ring: 1 the alarm's rise, 2 the rise of `trigger_in`."),
  TRIGGER(41, Access.ACTION, "A write freezes the ring, as soon as it is free."),
  SAMPLES(42, Access.STATUS, "Samples that the converter has given since power-up."),
  LOST(43, Access.STATUS, "Those since the restart that the core could not take."),
  CLIPPED(44, Access.STATUS, "Samples since the restart with I or Q at an end of the scale."),
  IGNORED(45, Access.STATUS, "Triggers since the restart that found the ring busy."),
  STOPPED(46, Access.STATUS, "1 if no sample has come for 65,536 clocks.");

  private final int address;
  private final Access access;
  private final String meaning;

  AdcRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
