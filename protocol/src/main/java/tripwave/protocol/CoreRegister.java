package tripwave.protocol;

/** The registers that every core has. Its own ones lie at addresses 4 to 55. */
public enum CoreRegister implements Register {
  CORE(0, Access.CONSTANT, "The core's name in ASCII, first letter in the low byte."),
  ITEM_BYTES(1, Access.CONSTANT, "Bytes in an input item."),
  RESULT_WORDS(2, Access.CONSTANT, "32-bit words in a full result."),
  BUSY(3, Access.STATUS, "1 while the core is working on input, a restart or an action.");

  /** Returns what {@link #CORE} reads for a name, of which it holds the first four letters. */
  public static int codeOf(String name) {
    int code = 0;
    for (int n = Math.min(name.length(), Integer.BYTES) - 1; n >= 0; n--) {
      code = code << 8 | name.charAt(n);
    }
    return code;
  }

  /** Returns the name that {@link #CORE} spells. */
  public static String nameOf(int code) {
    StringBuilder name = new StringBuilder();
    for (int rest = code; rest != 0; rest >>>= 8) {
      char letter = (char) (rest & 0xFF);
      name.append(Character.isLetterOrDigit(letter) ? letter : '?');
    }
    return code == codeOf("monitor") ? "monitor" : name.toString();
  }

  private final int address;
  private final Access access;
  private final String meaning;

  CoreRegister(int address, Access access, String meaning) {
    this.address = address;
    this.access = access;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, access, meaning);
  }
}
