package tripwave.cosim;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.function.BiFunction;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.sim.StreamBench;

/** Makes a part into a design that a {@link StreamBench} can run. */
final class Rig {
  interface Datapath {
    List<Value> build(Component m, Value word, Value valid);
  }

  private Rig() {}

  /** Each 32-bit word in gives one word out for each result. The output must not be stalled. */
  static Verilog pipeline(Fabric fabric, Datapath datapath) {
    return streaming(
        fabric,
        (m, in) -> {
          in.ready().drive(constant(1));
          Value valid = in.valid().atStage(0).asValid();
          Value word = in.data().atStage(0);
          List<Value> results = datapath.build(m, word, valid);
          int stage = results.stream().mapToInt(Value::stage).max().orElseThrow();
          Value packed =
              pack(results.stream().map(result -> result.delayedTo(stage)).toList(), "beat");
          Value done = valid.delayedTo(packed.stage());
          Value beat = done.gate(packed).assume(Range.unsigned(32 * results.size()));
          return m.stream("results", beat.unstaged(), done.unstaged());
        });
  }

  /** As a tree, since Icarus takes minutes over a chain of wide concatenations. */
  private static Value pack(List<Value> words, String name) {
    int half = words.size() / 2;
    return half == 0
        ? words.get(0).wrap(32)
        : pack(words.subList(half, words.size()), name + "1")
            .append(pack(words.subList(0, half), name + "0"), 32 * half)
            .named(name);
  }

  static Verilog streaming(Fabric fabric, BiFunction<Component, Stream, Stream> part) {
    Design design = new Design(fabric);
    Component m = design.outside().child("rig", "rig", "A part under test.");
    Stream in = m.input("s_axis", design.externalStream("words", Range.unsigned(32)));
    Stream out = part.apply(m, in);
    m.output("m_axis", out);
    m.output("busy", in.valid());
    m.output("alarm", out.valid());
    return design.elaborate("rig", "");
  }
}
