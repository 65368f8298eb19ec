package tripwave.rtl.bocd;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Selector;

/** Keeps each model's total from one of its passes to the next. */
final class Totals {
  /** The most stages that a read takes. */
  static final int READ_CLOCKS = 2;

  /** Up to here registers serve, which leaves two block RAMs free on a small part. */
  private static final int MOST_IN_REGISTERS = 8;

  private Totals() {}

  /**
   * Stores {@code total} when {@code done} is set, and returns the last total of the model whose
   * beat is at {@code stage}, within {@link #READ_CLOCKS}.
   */
  static Value exchange(Component parent, Value model, Value done, Value total, int stage) {
    Component m =
        parent.child("totals", "totals", "Each model's total weight after its last pass.");
    Value reader = m.input("reader", model.delayedTo(stage));
    Value writer = m.input("writer", model.delayedTo(total.stage()));
    Value writes = m.input("done", done);
    Value word = m.input("total", total);
    int models = model.range().max().intValueExact() + 1;
    if (models > MOST_IN_REGISTERS) {
      Memory words = m.ram("words", models, word.range());
      words.write(writes, writer, word);
      return m.output("last_total", words.read("fetched", reader).reg("found"));
    }
    List<Value> words = new ArrayList<>();
    for (int n = 0; n < models; n++) {
      Value mine = writes.and(writer.eq(n)).unstaged();
      words.add(m.register("total" + n, word.range()).when(mine, word.unstaged()));
    }
    return m.output("last_total", Selector.select(m, "chooser", reader, words));
  }
}
