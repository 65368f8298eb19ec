package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The checks that need the whole design: everything is driven, and no logic feeds itself. */
final class Checks {
  private final Set<Net> loopFree = new HashSet<>();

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
  private void visit(Net start) {
    Deque<Net> path = new ArrayDeque<>(List.of(start));
    Deque<Iterator<Net>> rest = new ArrayDeque<>(List.of(start.operands.iterator()));
    Set<Net> onPath = new HashSet<>(path);
    while (!path.isEmpty()) {
      if (!rest.getLast().hasNext()) {
        rest.removeLast();
        onPath.remove(path.getLast());
        loopFree.add(path.removeLast());
        continue;
      }
      Net next = rest.getLast().next();
      if (loopFree.contains(next)) {
        continue;
      }
      if (!onPath.add(next)) {
        throw new HdlException(
            path.stream()
                .dropWhile(member -> member != next)
                .filter(member -> member.name != null)
                .map(member -> "'" + member.name + "' (" + member.line + ")")
                .collect(joining(", ", "a combinational loop runs through ", "")));
      }
      path.add(next);
      rest.add(next.operands.iterator());
    }
  }

  private static HdlException undriven(String name, String line) {
    return new HdlException("'" + name + "' is never driven; it is declared at " + line);
  }
}
