package tripwave.protocol;

/** The FFT core's registers, which say what it was generated as. It has no settings. */
public enum FftRegister implements Register {
  SAMPLE_BITS(4, "Bits in each of I and Q."),
  POINTS(5, "Samples in a frame."),
  WORD_BITS(6, "The most bits that enter a multiplier."),
  WINDOW(7, "0 for none, 1 for Hann, 2 for Hamming and 3 for Blackman-Harris."),
  OUTPUT_BITS(8, "Bits in each part of a bin.");

  private final int address;
  private final String meaning;

  FftRegister(int address, String meaning) {
    this.address = address;
    this.meaning = meaning;
  }

  @Override
  public Spec spec() {
    return new Spec(address, Access.CONSTANT, meaning);
  }
}
