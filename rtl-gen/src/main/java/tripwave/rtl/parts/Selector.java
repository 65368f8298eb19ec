package tripwave.rtl.parts;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

/**
 * A pipelined multiplexer. It samples all choices at once, and narrows them four to one a stage.
 */
public final class Selector {
  private Selector() {}

  /** Returns the choice that {@code index} names, as it was at the latest of their stages. */
  public static Value select(
      Component parent, String name, Value index, List<? extends Value> choices) {
    Component m = parent.child(name, "selector", "Pipelined multiplexer.");
    Value rest = m.input("index", index);
    List<Value> remaining = new ArrayList<>();
    for (Value choice : choices) {
      remaining.add(m.input("choice" + remaining.size(), choice));
    }
    for (int level = 1; remaining.size() > 1; level++) {
      List<Value> winners = new ArrayList<>();
      Value two = rest.wrap(2);
      for (int n = 0; n < remaining.size(); n += 4) {
        List<Value> group = remaining.subList(n, Math.min(n + 4, remaining.size()));
        winners.add(two.select(group).reg("pick" + level + "_" + n / 4));
      }
      remaining = winners;
      rest = rest.floorShift(2).named("index" + level);
    }
    return m.output("chosen", remaining.get(0));
  }
}
