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
 * The wires from a register file to a core.
 *
 * @param values each writable register
 * @param strobes a pulse for each write to an action register
 */
record Controls(Map<Register, Value> values, Map<Register, Value> strobes) {
  static Value find(Map<Register, Value> values, Register register) {
    Value value = values.get(register);
    if (value == null) {
      throw new IllegalArgumentException("the core has no signal for " + register);
    }
    return value;
  }

  /** Returns the same wires as ports of a child. */
  Controls into(Component m) {
    Controls inner = new Controls(new LinkedHashMap<>(), new LinkedHashMap<>());
    values.forEach((reg, value) -> inner.values.put(reg, m.input("cfg_" + reg.signalName(), value)));
    strobes.forEach(
        (reg, pulse) -> inner.strobes.put(reg, m.input("cfg_" + reg.signalName() + "_write", pulse)));
    return inner;
  }
}
