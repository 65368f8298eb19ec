package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes the statements that give a register or a selection its value. */
final class Definitions {
  private static final int ENTRIES_PER_LINE = 4;

  private final Expressions expressions;

  Definitions(Expressions expressions) {
    this.expressions = expressions;
  }

  String clockOf(Net register) {
    return expressions.whole(Objects.requireNonNull(register.clockSignal), 1);
  }

  /** Returns what a register does at its clock's edge. */
  String updates(Net register, String name) {
    List<Net.Update> updates = new ArrayList<>(register.updates);
    if (register.resetValue != null) {
      updates.add(0, new Net.Update(register.resetSignal, register.resetValue));
    }
    List<String> branches = new ArrayList<>();
    for (Net.Update update : updates) {
      String condition =
          update.condition() == null ? "1'b1" : expressions.whole(update.condition(), 1);
      if (!condition.equals("1'b0") || updates.size() == 1) {
        String value = expressions.whole(update.value(), register.width());
        branches.add(guard(condition) + name + " <= " + value + ";");
      }
      if (condition.equals("1'b1")) {
        break;
      }
    }
    return branches.isEmpty() ? name + " <= " + name + ";" : String.join("\nelse ", branches);
  }

  static String guard(String condition) {
    return condition.equals("1'b1") ? "" : "if (" + condition + ") ";
  }

  /** Returns a case statement. A table of constants has several entries on a line. */
  String selection(Net net, String name) {
    Net index = net.operands.get(0);
    boolean isTable = net.operands.stream().skip(1).allMatch(entry -> entry.op == Op.CONSTANT);
    StringBuilder text = new StringBuilder("always @* case (");
    text.append(expressions.whole(index, index.width())).append(')');
    for (int n = 0; n < net.operands.size() - 1; n++) {
      boolean last = n == net.operands.size() - 2;
      text.append(isTable && n % ENTRIES_PER_LINE != 0 ? " " : "\n  ")
          .append(last ? "default" : Expressions.literal(BigInteger.valueOf(n), index.width()))
          .append(": " + name + " = ")
          .append(expressions.whole(net.operands.get(n + 1), net.width()))
          .append(';');
    }
    return text.append("\nendcase").toString();
  }
}
