package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/**
 * A core behind its register file, as both the AXI4-Lite wrapper and the shell hold it.
 *
 * @param results the core's output stream, which a restart does not empty
 * @param busy set from three clocks after an item is taken until its result is three from the
 *     output
 * @param alarm set while the core sees an anomaly
 * @param readData what the last read gave
 * @param done a pulse that ends each access; a restart or action has reached the core by then
 */
public record RegisteredCore(Stream results, Value busy, Value alarm, Value readData, Value done) {
  private static final int ACCESS_CLOCKS = 4;

  /** Builds the core in {@code m}, with further read-only registers beside its own. */
  public static RegisteredCore build(
      Component m, Core core, Stream items, RegisterBus bus, Map<Register, Value> further) {
    return build(m, Packaging.of(core), items, bus, further, null);
  }

  /** With a timestamp, each result lies under its own. */
  static RegisteredCore build(
      Component m,
      Packaging packaging,
      Stream items,
      RegisterBus bus,
      Map<Register, Value> further,
      @Nullable Value timestamp) {
    Controls controls = new Controls(new LinkedHashMap<>(), new LinkedHashMap<>());
    Value restart = writeSide(m, packaging.ownFields(), bus, controls);
    CoreModule outputs = CoreModule.build(m, packaging, items, controls, restart, timestamp);

    Map<Register, Value> readable = new LinkedHashMap<>();
    for (Field field : allFields(packaging.core(), packaging.ownFields())) {
      readable.put(field.register(), constant(field.initial()));
    }
    readable.put(CoreRegister.BUSY, outputs.busy());
    readable.putAll(controls.values());
    readable.putAll(outputs.status());
    readable.putAll(further);
    Value started = bus.write().or(bus.read()).atStage(0).asValid().named("access");
    return new RegisteredCore(
        outputs.results(),
        outputs.busy(),
        outputs.alarm(),
        readSide(m, bus, readable),
        started.delayedTo(ACCESS_CLOCKS).unstaged());
  }

  /** Returns the registers that every core has, and then this one's. */
  static List<Field> allFields(Core core, List<Field> own) {
    List<Field> fields = new ArrayList<>();
    fields.add(Field.fixed(CoreRegister.CORE, CoreRegister.codeOf(core.name())));
    fields.add(Field.fixed(CoreRegister.ITEM_BYTES, core.shape().itemBytes()));
    fields.add(Field.fixed(CoreRegister.RESULT_WORDS, core.shape().resultWords()));
    fields.add(Field.status(CoreRegister.BUSY, Range.BIT));
    fields.addAll(own);
    return fields;
  }

  /** Fills in {@code controls}, and returns a pulse for each write to a setting. */
  private static Value writeSide(
      Component parent, List<Field> fields, RegisterBus bus, Controls controls) {
    Component m = parent.child("settings", "settings", "The writable registers.");
    Value address = m.input("address", bus.address());
    Value data = m.input("data", bus.data());
    Value write = m.input("write", bus.write()).asValid();

    Value restarts = constant(0);
    for (Field field : fields) {
      if (!field.access().isWritable()) {
        continue;
      }
      String name = field.register().signalName();
      Value hit = write.and(address.eq(field.register().spec().address())).reg("writing_" + name);
      Reg held = m.register("held_" + name, field.range(), field.initial());
      controls
          .values()
          .put(
              field.register(),
              m.output("cfg_" + name, held.when(hit, data.assume(field.range()))));
      if (field.access() == Register.Access.ACTION) {
        controls
            .strobes()
            .put(field.register(), m.output("cfg_" + name + "_write", hit.reg("written_" + name)));
      } else if (field.access() == Register.Access.SETTING) {
        restarts = restarts.or(hit);
      }
    }
    return m.output("restart", restarts.reg("changed"));
  }

  private static Value readSide(Component parent, RegisterBus bus, Map<Register, Value> readable) {
    Component m = parent.child("readback", "readback", "Reads a register; 0 where there is none.");
    Value address = m.input("address", bus.address()).atStage(0);
    Value read = m.input("read", bus.read()).atStage(0).asValid();

    List<Value> terms = new ArrayList<>();
    readable.forEach(
        (register, value) -> {
          Value hit = address.eq(register.spec().address()).reg("at_" + register.signalName());
          terms.add(hit.gate(m.input("reg_" + register.signalName(), value)));
        });
    Value even = constant(0);
    Value odd = constant(0);
    for (int n = 0; n < terms.size(); n += 2) {
      even = even.or(terms.get(n));
      odd = n + 1 < terms.size() ? odd.or(terms.get(n + 1)) : odd;
    }
    Value word = even.reg("even").or(odd.reg("odd"));
    Reg held = m.at(word.stage()).register("held", Range.unsigned(32), 0).when(read, word);
    return m.output("data", held.unstaged());
  }
}
