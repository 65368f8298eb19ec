package tripwave.rtl.core;

import tripwave.protocol.Register;
import tripwave.rtl.hdl.Range;

/**
 * A register as one core implements it.
 *
 * @param register its declaration in the protocol
 * @param range the values that it holds; software must write no others
 * @param initial its value after reset
 */
public record Field(Register register, Range range, long initial) {
  /** Validates the reset value. */
  public Field {
    if (!Range.unsigned(32).contains(range) || !range.contains(Range.of(initial, initial))) {
      throw new IllegalArgumentException(
          register + " cannot hold " + range + " and start at " + initial);
    }
  }

  /** Returns a register that always reads the same. */
  public static Field fixed(Register register, long value) {
    return new Field(register, Range.of(value, value), value);
  }

  /** Returns a register that the core drives. */
  public static Field status(Register register, Range range) {
    return new Field(register, range, range.min().longValueExact());
  }

  Register.Access access() {
    return register.spec().access();
  }
}
