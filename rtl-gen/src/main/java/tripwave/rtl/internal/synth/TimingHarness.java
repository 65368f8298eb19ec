package tripwave.rtl.internal.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Primitive;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.hdl.Verilog.Direction;

/**
 * Wraps a one-clock design for timing it alone. Every input comes from a register and every output
 * reaches a pin through registers, so that all of its paths count and nothing folds away.
 */
public final class TimingHarness {
  private TimingHarness() {}

  /** Returns {@code inner} under a top module with four pins. */
  public static Verilog around(Verilog inner) {
    Design design = new Design(Fabric.LOGIC_ONLY);
    Component m =
        design.outside().child("top", "harness", "Timing harness for " + inner.top() + ".");
    Value chain = m.pin("stimulus", Range.BIT);
    Primitive instance = m.primitive(inner.top(), "inner");
    instance.input("clk", m.clockSignal()).input("rst", m.reset().reg("reset_held"));

    List<Value> observed = new ArrayList<>();
    for (Verilog.Port port : inner.ports()) {
      Range range = Range.unsigned(port.width());
      if (port.direction() == Direction.OUTPUT) {
        Value output = instance.output(port.name(), range, m.clock());
        for (int bit = 0; bit < port.width(); bit++) {
          observed.add(output.bit(bit));
        }
      } else if (!port.name().equals("clk") && !port.name().equals("rst")) {
        // With feedback, or synthesis would merge these with the design's own input registers.
        Reg shifter = m.register(port.name(), range);
        shifter.next(shifter.append(chain, 1).wrap(port.width()).xor(shifter));
        instance.input(port.name(), shifter);
        chain = shifter.bit(port.width() - 1);
      }
    }
    Value digest = chain;
    for (int n = 0; n < observed.size(); n += 3) {
      Value mixed =
          observed.subList(n, Math.min(n + 3, observed.size())).stream().reduce(digest, Value::xor);
      digest = mixed.reg("digest" + n);
    }
    m.output("response", digest);

    Verilog harness = design.elaborate("harness", "");
    Map<String, String> files = new TreeMap<>(inner.files());
    files.putAll(harness.files());
    return new Verilog(harness.top(), harness.ports(), files);
  }
}
