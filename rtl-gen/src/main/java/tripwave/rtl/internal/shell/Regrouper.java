package tripwave.rtl.internal.shell;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Request;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Fields;

/**
 * Feeds a shell from a wide link. It follows the frames, and gives a data frame's payload several
 * words at a time, wherever it lies in the link's beats, and all else word by word. A break is
 * longer than any frame, so it brings this back to a frame's start too.
 */
public final class Regrouper {
  private Regrouper() {}

  /**
   * Returns {@code group} words, under a bit that is set if all count and not just the lowest.
   *
   * @param words how many of a beat's words count, from the lowest
   */
  public static Stream of(Component parent, Stream beats, Value words, int group) {
    Component m = parent.child("regrouper", "regrouper", "Aligns payloads to the core's items.");
    Stream in = m.input("s_axis", new Stream(beats.data(), beats.valid(), beats.ready()));
    Value brought = m.input("words", words);
    int lanes = in.data().width() / 32;
    List<Reg> held = new ArrayList<>();
    Value lowest = constant(0);
    for (int n = 0; n < lanes + group - 1; n++) {
      held.add(m.register("held" + n, Range.unsigned(32)));
    }
    for (int n = group - 1; n >= 0; n--) {
      lowest = lowest.append(held.get(n), 32);
    }
    Reg filled = m.register("filled", Range.upTo(held.size()), 0);
    Reg grouped = m.flag("grouped");
    Value step = grouped.mux(group, 1).named("step");
    Stream out = m.stream("groups", grouped.append(lowest, 32 * group), filled.ge(step));

    Value rest = filled.minus(out.fires().gate(step)).assume(filled.range()).named("rest");
    in.ready().drive(rest.lt(group));
    filled.next(rest.plus(in.fires().gate(brought)).assume(filled.range()));
    for (int n = 0; n < held.size(); n++) {
      Value moved = grouped.mux(wordAt(held, n + group), wordAt(held, n + 1));
      List<Value> arriving = new ArrayList<>();
      for (int before = 0; before < group; before++) {
        arriving.add(in.data().bits(32 * Math.max(0, Math.min(lanes - 1, n - before)), 32));
      }
      Value fresh = rest.wrap(Integer.numberOfTrailingZeros(group)).select(arriving);
      held.get(n).when(rest.le(n), fresh).when(out.fires(), moved);
    }

    Value first = held.get(0);
    Value length = Fields.get(first, Frames.LENGTH);
    Value marked = Fields.get(first, Frames.MARK).eq(Frames.MARK_VALUE).named("marked");
    m.note("The words of this frame that are still to come, its check word among them.");
    Reg left = m.register("left", Range.upTo(Frames.LENGTH.max() + 1L), 0);
    Value between = left.eq(0).named("between");
    left.when(
        out.fires(),
        between.mux(marked.gate(length.plus(1)), left.minus(step)).assume(left.range()));
    Value opens = marked.and(length.ne(0)).and(isData(first)).and(isWhole(length, group));
    grouped.when(out.fires(), between.mux(opens, grouped.and(left.ne(group + 1L))));
    return m.output("m_axis", out);
  }

  /** Returns the words that a stream into a shell can hold at once. */
  static int groupOf(Value fromHost) {
    return fromHost.width() / 32;
  }

  /** Returns the bit that says that all of those words count. */
  static Value isGrouped(Value fromHost) {
    int group = groupOf(fromHost);
    return group == 1 ? constant(0) : fromHost.bit(32 * group);
  }

  static Value isData(Value header) {
    return Fields.get(header, Frames.TYPE).wrap(2).eq(Request.DATA.code());
  }

  static Value isWhole(Value length, int group) {
    return group == 1 ? constant(1) : length.wrap(Integer.numberOfTrailingZeros(group)).eq(0);
  }

  private static Value wordAt(List<Reg> held, int index) {
    return held.get(Math.min(index, held.size() - 1));
  }
}
