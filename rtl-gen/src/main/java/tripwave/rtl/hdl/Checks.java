package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that need the whole design: everything is driven, and no logic feeds itself. */
final class Checks {
  private final Set<Net> loopFree = new HashSet<>();
  private final List<Net> path = new ArrayList<>();

  private Checks() {}

  static void run(Body top) {
    new Checks().check(top);
  }

  private void check(Body body) {
    for (Net net : body.nets) {
      boolean undriven =
          (net.op == Op.WIRE && net.operands.isEmpty())
              || (net.op == Op.REGISTER && net.updates.isEmpty());
      if (undriven) {
        throw undriven(net.declaredName(), net.line);
      }
      visit(net);
    }
    for (Memory memory : body.memories) {
      if (memory.write == null && memory.contents == null) {
        throw undriven(memory.name, memory.line);
      }
    }
    body.children.forEach(this::check);
  }

  /** Follows operands, which cross ports but stop at registers and memories. */
  private void visit(Net net) {
    if (loopFree.contains(net)) {
      return;
    }
    int earlier = path.indexOf(net);
    if (earlier >= 0) {
      throw new HdlException(
          path.subList(earlier, path.size()).stream()
              .filter(member -> member.name != null)
              .map(member -> "'" + member.name + "' (" + member.line + ")")
              .collect(joining(", ", "a combinational loop runs through ", "")));
    }
    path.add(net);
    net.operands.forEach(this::visit);
    path.remove(path.size() - 1);
    loopFree.add(net);
  }

  private static HdlException undriven(String name, String line) {
    return new HdlException("'" + name + "' is never driven; it is declared at " + line);
  }
}
