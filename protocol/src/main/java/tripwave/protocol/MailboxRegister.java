package tripwave.protocol;

/** The registers through which a processor carries the wire protocol's two streams of words. */
public enum MailboxRegister implements Register {
  IDENTITY(0, Access.CONSTANT, "TWM1 in ASCII, first letter in the low byte."),
  ROOM(1, Access.STATUS, "How many words may be written to TO_DEVICE."),
  WAITING(2, Access.STATUS, "How many words may be read from FROM_DEVICE."),
  TO_DEVICE(3, Access.ACTION, "Takes the host's next word."),
  FROM_DEVICE(4, Access.STATUS, "The device's next word, or a filler. Reading takes it.");

  /** What {@link #IDENTITY} reads. */
  public static final int IDENTITY_VALUE = 0x314D_5754;

  /** What {@link #ROOM} reads when the device has taken everything. */
  public static final int WORDS = 256;

  private final int address;
  private final Access access;
  private final String meaning;

  MailboxRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
