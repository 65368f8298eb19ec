package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;

/**
 * The alignment registers behind one value, written as one vector. For a bit, {@code x_q[3]} is
 * {@code x} three clocks ago; for a word of 8 bits, {@code x_q[3*8 +: 8]} is.
 */
final class DelayChain {
  final Net source;
  final List<Net> members = new ArrayList<>();

  /** Empty until something reads the chain. */
  String name = "";

  /** How many members are written, which is as far as any is read. */
  int length;

  DelayChain(Net source) {
    this.source = source;
  }

  /** Returns whether {@code register} is clocked and reset as the members are. */
  boolean admits(Net register) {
    return register.clockSignal == members.get(0).clockSignal
        && register.resetSignal == members.get(0).resetSignal;
  }

  int clocksTo(Net member) {
    return members.indexOf(member) + 1;
  }

  String tap(Net member, int low, int count) {
    int width = member.width();
    return name
        + "["
        + clocksTo(member)
        + (width == 1 ? "" : "*" + width)
        + (low == 0 ? "" : "+" + low)
        + (count == 1 ? "" : " +: " + count)
        + "]";
  }

  /** Returns the bits of the first so many members. */
  String span(int clocks) {
    int width = members.get(0).width();
    return "[" + ((clocks + 1) * width - 1) + ":" + width + "]";
  }
}
