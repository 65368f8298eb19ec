package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/** Cuts every combinational path through a stream, at full rate. */
public final class SkidBuffer {
  private SkidBuffer() {}

  /** Returns {@code stream} one clock later, with registered data, valid and ready. */
  public static Stream of(Component parent, String name, Stream stream) {
    Component m = parent.child(name, "skid_buffer", "Registers both directions of a stream.");
    Stream in = m.input("s_axis", stream);
    Range range = in.data().range();
    Reg head = m.register("head", range, constant(range.min()));
    Reg headValid = m.flag("head_valid");
    Reg skid = m.register("skid", range);
    Reg skidEmpty = m.register("skid_empty", Range.BIT, 1);
    Stream out = m.stream("head", head, headValid);

    Value moves = out.ready().or(headValid.not()).named("moves");
    Value waiting = in.valid().or(skidEmpty.not()).named("waiting");
    skid.when(skidEmpty, in.data());
    skidEmpty.next(moves.or(waiting.not()));
    head.when(moves.and(waiting), skidEmpty.mux(in.data(), skid));
    headValid.when(moves, waiting);
    in.ready().drive(skidEmpty);
    return m.output("m_axis", out);
  }
}
