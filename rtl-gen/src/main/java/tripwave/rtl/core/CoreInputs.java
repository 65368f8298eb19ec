package tripwave.rtl.core;

import java.util.function.Supplier;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/** What a {@link Core}'s datapath is built from. */
public final class CoreInputs {
  private final Stream items;
  private final Controls controls;
  private final Value room;

  private final Supplier<Value> drained;

  CoreInputs(Stream items, Controls controls, Value room, Supplier<Value> drained) {
    this.drained = drained;
    this.items = items;
    this.controls = controls;
    this.room = room;
  }

  /**
   * Returns the input. An item is on offer only while there is {@link #room}, if the core waits for
   * it.
   */
  public Stream items() {
    return items;
  }

  /** Returns whether work that gives a result may start on this clock. */
  public Value room() {
    return room;
  }

  /** Returns whether the result queue is empty, for results that can wait. Ask only once. */
  public Value drained() {
    return drained.get();
  }

  /** Returns the same with another input, for a core that stands in front of another. */
  public CoreInputs withItems(Stream other) {
    return new CoreInputs(other, controls, room, drained);
  }

  /** Returns the value of a writable register. */
  public Value get(Register register) {
    return Controls.find(controls.values(), register);
  }

  /** Returns a pulse for each write to an action register; its value is there by then. */
  public Value written(Register register) {
    return Controls.find(controls.strobes(), register);
  }
}
