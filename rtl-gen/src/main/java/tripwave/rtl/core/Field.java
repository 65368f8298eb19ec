package tripwave.rtl.core;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.LinkedHashMap;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.protocol.CoreRegister;
import static tripwave.rtl.hdl.Value.constant;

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
      throw new IllegalArgumentException(register + " cannot hold " + range + " and start at " + initial);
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
