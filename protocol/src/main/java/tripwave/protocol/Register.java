package tripwave.protocol;

import java.util.Locale;

/** A 32-bit register, at the same address behind the shell and behind AXI4-Lite. */
public interface Register {
  /** Bits in a word address. */
  int ADDRESS_BITS = 6;

  /** What reading and writing do. */
  enum Access {
    /** Read-only, and fixed at generation. */
    CONSTANT,
    /** Read-only. */
    STATUS,
    /** A write restarts the core: its history is cleared and positions count from 0. */
    SETTING,
    /** A write takes effect in mid-stream. */
    LIVE,
    /** A write makes the core do something; wait until it is no longer busy. */
    ACTION;

    /** Returns whether a register of this kind can be written. */
    public boolean isWritable() {
      return this != CONSTANT && this != STATUS;
    }
  }

  /**
   * Where a register is and what it is for.
   *
   * @param address the word address; the AXI4-Lite byte offset is four times this
   * @param access what reading and writing do
   * @param meaning a sentence for the register table
   */
  record Spec(int address, Access access, String meaning) {
    /** Validates the address. */
    public Spec {
      if (address < 0 || address >= 1 << ADDRESS_BITS) {
        throw new IllegalArgumentException("no register can be at address " + address);
      }
    }
  }

  /** Returns the name, in upper case. */
  String name();

  /** Returns where the register is and what it is for. */
  Spec spec();

  /** Returns this register as an outer core has it, with a prefix and {@code offset} words on. */
  default Register moved(String prefix, int offset) {
    return new MovedRegister(
        prefix.toUpperCase(Locale.ROOT) + "_" + name(),
        new Spec(spec().address() + offset, spec().access(), spec().meaning()));
  }

  /** Returns the name as Verilog signals spell it. */
  default String signalName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
