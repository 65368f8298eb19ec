package tripwave.rtl.parts;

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

/** Stretches a pulse. */
public final class Timer {
  private Timer() {}

  /** Returns a register bit that is set for {@code clocks} clocks after reset or {@code trigger}. */
  public static Value runningAfter(Component m, String name, Value trigger, int clocks) {
    // Counting down through zero makes the sign bit the answer.
    Range range = Range.of(-1, clocks - 1L);
    Reg left = m.register(name + "_left", range, clocks - 1L);
    Value running = left.ge(0).named(name);
    left.when(trigger.unstaged(), clocks - 1L).when(running, left.minus(1).assume(range));
    return running;
  }
}
