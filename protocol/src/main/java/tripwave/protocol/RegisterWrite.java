package tripwave.protocol;

/**
 * A value for a register.
 *
 * @param value its 32 bits
 */
public record RegisterWrite(Register register, int value) {
  /** Validates the register. */
  public RegisterWrite {
    if (!register.spec().access().isWritable()) {
      throw new IllegalArgumentException(register.name() + " is read-only");
    }
  }
}
