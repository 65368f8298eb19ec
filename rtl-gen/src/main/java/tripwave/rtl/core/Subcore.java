package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * A core inside another. The outer core lists {@link #fields} among its own, and calls {@link
 * #build} from its own; the two then share a register file, a restart and a result queue.
 */
public final class Subcore {

  private final String name;
  private final Core core;
  private final int offset;
  private final Set<Register> hidden;

  private Subcore(String name, Core core, int offset, Set<Register> hidden) {
    this.name = name;
    this.core = core;
    this.offset = offset;
    this.hidden = hidden;
  }

  /**
   * Places a core.
   *
   * @param name its instance, and in upper case what its registers' names start with
   * @param offset what is added to the word address of each of its registers
   */
  public static Subcore of(String name, Core core, int offset) {
    return new Subcore(name, core, offset, Set.of());
  }

  /**
   * Returns this with only its other registers in the outer map. A hidden one that is writable
   * keeps its reset value, unless {@link #build} is given a value for it.
   */
  public Subcore hiding(Register... registers) {
    return new Subcore(name, core, offset, Set.of(registers));
  }

  /** Returns one of the inner core's registers as the outer core has it. */
  public Register register(Register inner) {
    return inner.moved(name, offset);
  }

  /** Returns the registers that the outer core must list. */
  public List<Field> fields() {
    return core.fields().stream()
        .filter(field -> !hidden.contains(field.register()))
        .map(field -> new Field(register(field.register()), field.range(), field.initial()))
        .toList();
  }

  /** Builds the inner datapath, which drives the ready of {@code items}. */
  public Core.Outputs build(Component m, CoreInputs outer, Stream items) {
    return build(m, outer, items, Map.of());
  }

  /**
   * Builds the inner datapath, with values for some of its hidden registers. Its stages count from
   * the clock on which {@code items} offers an item, and its status is by {@link #register}, or for
   * a hidden register by that register itself.
   */
  public Core.Outputs build(
      Component m, CoreInputs outer, Stream items, Map<Register, Value> tied) {
    if (!hidden.containsAll(tied.keySet())) {
      throw new IllegalArgumentException("only hidden registers can be tied: " + tied.keySet());
    }
    Controls controls = new Controls(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (Field field : core.fields()) {
      Register inner = field.register();
      boolean own = !hidden.contains(inner);
      if (field.access().isWritable()) {
        Value value =
            own ? outer.get(register(inner)) : tied.getOrDefault(inner, constant(field.initial()));
        // A core sizes itself by its registers' ranges, so a narrower value must not show.
        Wire port = m.wire(name + "_" + inner.signalName() + "_setting", field.range());
        port.drive(value);
        controls.values().put(inner, port);
      }
      if (field.access() == Register.Access.ACTION) {
        controls.strobes().put(inner, own ? outer.written(register(inner)) : constant(0));
      }
    }
    Core.Outputs out =
        CoreModule.datapath(m, name, core, items, controls, outer.room(), outer::drained);
    Map<Register, Value> status = new HashMap<>();
    out.status()
        .forEach(
            (inner, value) -> status.put(hidden.contains(inner) ? inner : register(inner), value));
    return new Core.Outputs(out.resultValid(), out.result(), out.busy(), out.alarm(), status);
  }
}
