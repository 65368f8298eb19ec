package tripwave.rtl.core;

import java.util.LinkedHashMap;
import java.util.Map;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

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
    values.forEach(
        (reg, value) -> inner.values.put(reg, m.input("cfg_" + reg.signalName(), value)));
    strobes.forEach(
        (reg, pulse) ->
            inner.strobes.put(reg, m.input("cfg_" + reg.signalName() + "_write", pulse)));
    return inner;
  }
}
