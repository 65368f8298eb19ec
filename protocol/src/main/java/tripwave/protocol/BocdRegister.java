package tripwave.protocol;

/** The BOCD core's registers. */
public enum BocdRegister implements Register {
  CAP(4, Access.CONSTANT, "The longest run length that is told apart."),
  MODELS(5, Access.CONSTANT, "How many independent series share the core."),
  DATA_BITS(6, Access.CONSTANT, "Bits in a datum."),
  BANDS(7, Access.CONSTANT, "Sub-bands of the interval timer, or 0 if there is none."),
  HAZARD(8, Access.SETTING, "-4096 log2(H), for a chance H of a change at each datum."),
  SENSITIVITY(9, Access.SETTING, "4096 log2(gamma (1 - H)), in two's complement."),
  NOISE_FLOOR(10, Access.SETTING, "A variance added to every run's, in twelfths, from 1."),
  TIMED(11, Access.SETTING, "1 sends items to the interval timer; 0 takes them as data."),
  STRAYS(12, Access.STATUS, "Items left out because they named no model. It wraps.");

  private final int address;
  private final Access access;
  private final String meaning;

  BocdRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
