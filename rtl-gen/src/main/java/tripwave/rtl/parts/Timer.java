package tripwave.rtl.parts;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** Stretches a pulse. */
public final class Timer {
  private Timer() {}

  /**
   * Returns a register bit that is set for {@code clocks} clocks after reset or {@code trigger}.
   */
  public static Value runningAfter(Component m, String name, Value trigger, int clocks) {
    // Counting down through zero makes the sign bit the answer.
    Range range = Range.of(-1, clocks - 1L);
    Reg left = m.register(name + "_left", range, clocks - 1L);
    Value running = left.ge(0).named(name);
    left.when(trigger.unstaged(), clocks - 1L).when(running, left.minus(1).assume(range));
    return running;
  }
}
