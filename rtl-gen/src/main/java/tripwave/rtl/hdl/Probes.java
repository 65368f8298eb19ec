package tripwave.rtl.hdl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Spells any net of a design as its top module sees it. A net that its own module has no name for,
 * or leaves out, is made again at the top from those that it has.
 */
final class Probes implements Scope {
  final Expressions expressions = new Expressions(this);

  private final Map<Body, Signals> modules;
  private final Layout layout;
  private final Map<Net, String> copies = new HashMap<>();
  private final Deque<Net> undefined = new ArrayDeque<>();

  Probes(Map<Body, Signals> modules, Layout layout) {
    this.modules = modules;
    this.layout = layout;
  }

  @Override
  public Net resolve(Net net) {
    return net.body == null ? net : signalsOf(net).resolve(net);
  }

  @Override
  public boolean isNamed(Net net) {
    return true;
  }

  @Override
  public boolean isShared(Net net) {
    return true;
  }

  @Override
  public void share(Net net) {}

  @Override
  public String read(Net net, int low, int count) {
    if (net.body != null && !net.isParameter && signalsOf(net).isWritten(net)) {
      return pathTo(net.body) + signalsOf(net).spell(net, low, count);
    }
    if (!copies.containsKey(net)) {
      copies.put(net, "check_probe" + copies.size());
      undefined.add(net);
    }
    return Expressions.select(Objects.requireNonNull(copies.get(net)), net.width(), low, count);
  }

  /** Defines the copies that have been read. */
  void defineCopies() {
    Definitions definitions = new Definitions(expressions);
    while (!undefined.isEmpty()) {
      Net net = undefined.remove();
      String name = read(net, 0, net.width());
      boolean isVariable = net.op == Op.REGISTER || net.op == Op.SELECT;
      layout.declare(0, ModuleWriter.type(isVariable ? "reg" : "wire", net.width()), name);
      switch (net.op) {
        case REGISTER ->
            layout.update(
                0, definitions.clockOf(net), Value.NO_STAGE, definitions.updates(net, name));
        case SELECT -> layout.logic(0, definitions.selection(net, name));
        default ->
            layout.logic(
                0, "assign %s = %s;".formatted(name, expressions.definition(net, net.width())));
      }
    }
  }

  /** Returns a bit as near to the top as it exists, so that one clock has one spelling. */
  String outermost(Net bit) {
    Net net = bit;
    while (net.op == Op.INPUT && modules.containsKey(net.home().parent)) {
      net = net.operands.get(0);
    }
    return expressions.operand(net, 1);
  }

  private Signals signalsOf(Net net) {
    return Objects.requireNonNull(modules.get(net.home()));
  }

  private String pathTo(Body body) {
    Body parent = body.requireParent();
    return modules.containsKey(parent) ? pathTo(parent) + "u_" + body.instance + "." : "";
  }
}
