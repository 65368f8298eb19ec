package tripwave.protocol;

/** The KLD core's registers. Lengths count decimated samples. */
public enum KldRegister implements Register {
  SAMPLE_BITS(4, Access.CONSTANT, "Bits in each of I and Q."),
  MAX_BINS(5, Access.CONSTANT, "The most bins."),
  MAX_WINDOW(6, Access.CONSTANT, "The longest window."),
  MAX_PERIOD(7, Access.CONSTANT, "The longest period."),
  PERIOD(8, Access.SETTING, "How far the reference window lies behind the test window, from 1."),
  WINDOW(9, Access.SETTING, "The length of both windows, from 1."),
  DECIMATION(10, Access.SETTING, "The core keeps the first sample of every so many, from 1."),
  BIN_OFFSET(11, Access.SETTING, "The level at which bin 0 starts."),
  BIN_SCALE(12, Access.SETTING, "Bins per level step, times 4096."),
  TOP_BIN(13, Access.SETTING, "The number of bins in use, less one."),
  THRESHOLD(14, Access.LIVE, "An event starts at a sum above this."),
  RELEASE(
      15,
      Access.LIVE,
      "An event ends at a sum of this or less. Above THRESHOLD, half of THRESHOLD is used."),
  TRACE(
      16, Access.LIVE, "1 gives a result for every sample; 0 only where an event starts or ends."),
  ALARM(17, Access.STATUS, "1 while an event is open."),
  PEAK(18, Access.STATUS, "While ALARM is 1, the largest sum of the open event."),
  PEAK_AGE(19, Access.STATUS, "While ALARM is 1, the samples since that peak."),
  LANES(20, Access.CONSTANT, "Samples in an input item. Above 1, positions and ages count items.");

  private final int address;
  private final Access access;
  private final String meaning;

  KldRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
