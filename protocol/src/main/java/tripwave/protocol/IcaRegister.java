package tripwave.protocol;

/**
 * The ICA core's registers. A restart also clears the counts. Information is in 256ths of a bit.
 */
public enum IcaRegister implements Register {
  SAMPLE_BITS(4, Access.CONSTANT, "Bits in each of I and Q."),
  MAX_BINS(5, Access.CONSTANT, "The most bins."),
  COUNT_BITS(6, Access.CONSTANT, "Bits in a counter."),
  SOURCE(8, Access.SETTING, "0: items are I/Q samples. 1: their low 11 bits are event words."),
  BIN_OFFSET(9, Access.SETTING, "The level or event word at which bin 0 starts."),
  BIN_SCALE(10, Access.SETTING, "Bins per step of level or word, times 4096."),
  TOP_BIN(11, Access.SETTING, "The number of bins in use, less one."),
  TRAINING(12, Access.SETTING, "How many events after a restart are only counted."),
  MEMORY(13, Access.SETTING, "After training, counts are 0: frozen, 1: endless, 2: forgetting."),
  SPAN_BITS(14, Access.SETTING, "Forgetting halves the counts when their total is 2 to this."),
  THRESHOLD(15, Access.LIVE, "An event is surprising above this, in 256ths of a bit."),
  RUN_LENGTH(16, Access.LIVE, "An alarm needs this many surprising events in a row, from 1."),
  TRACE(17, Access.LIVE, "1 gives a result for every event; 0 only where an alarm begins or ends."),
  BIN(18, Access.ACTION, "Selects a bin, and fetches its count into COUNT."),
  ADD(19, Access.ACTION, "Adds so many events to the selected bin. This loads trained counts."),
  COUNT(20, Access.STATUS, "The count that the last write to BIN or ADD left in its bin."),
  TOTAL(21, Access.STATUS, "The sum of the counts."),
  ALARM(22, Access.STATUS, "1 while an alarm is open."),
  PEAK(23, Access.STATUS, "While ALARM is 1, the most information in the run.");

  private final int address;
  private final Access access;
  private final String meaning;

  IcaRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
