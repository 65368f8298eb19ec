package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes one module. What feeds no output is left out. */
final class ModuleWriter {
  /**
   * Verilator stops if only some modules have a timescale. These have no delays, so there they do
   * without one, and then fit a design that has one as well as a design that has none.
   */
  private static final String DIRECTIVES =
      """
      `ifndef VERILATOR
      `timescale 1ns / 1ps
      `endif  /* verilator lint_off TIMESCALEMOD */
      `default_nettype none
      """;

  private static final int DELAYS = Integer.MAX_VALUE - 1;
  private static final int UNUSED = Integer.MAX_VALUE;

  final Signals signals;

  private final Body body;
  private final Expressions expressions;
  private final Definitions definitions;
  private final Layout layout = new Layout();
  private final int firstStage;

  ModuleWriter(Body body, Map<Body, String> childModules) {
    this.body = body;
    this.signals = new Signals(body);
    this.expressions = new Expressions(signals);
    this.definitions = new Definitions(expressions);
    this.firstStage =
        body.ports.stream()
            .filter(port -> port.op == Op.INPUT && port.stage != Value.NO_STAGE)
            .mapToInt(port -> port.stage)
            .min()
            .orElse(0);
    body.notes.forEach(layout::note);
    layout.note(DELAYS, "Delays that keep each value beside its item.");
    layout.note(UNUSED, "");
    body.ports.forEach(port -> signals.nameOf(signals.carrierOf(port)));
    for (Body child : body.children) {
      String module = Objects.requireNonNull(childModules.get(child));
      layout.block(child.connectedOrder, instance(child, module));
    }
    body.primitives.forEach(primitive -> layout.block(primitive.order, instance(primitive)));
    body.memories.forEach(memory -> new MemoryWriter(memory, signals, layout).write());
    body.tristates.forEach(this::define);
    defineAllThatIsRead();
    sinkUnreadBits();
  }

  static List<Verilog.Port> portsOf(Body body) {
    return PortWriter.ordered(body).stream()
        .map(
            port -> new Verilog.Port(port.declaredName(), PortWriter.direction(port), port.width()))
        .toList();
  }

  static String vector(int width) {
    return width == 1 ? "" : "[" + (width - 1) + ":0] ";
  }

  static String type(String keyword, int width) {
    return (keyword + " " + vector(width)).strip();
  }

  /** Returns the file. A public module is one that other people instantiate. */
  String text(String moduleName, String origin, boolean isPublic) {
    return Layout.comment(body.description + "\n" + latency() + origin)
        + "\n"
        + DIRECTIVES
        + "\nmodule "
        + moduleName
        + " (\n"
        + PortWriter.text(body, signals, isPublic)
        + ");\n"
        + layout.text()
        + "\nendmodule\n`default_nettype wire\n";
  }

  private String latency() {
    int last = Value.NO_STAGE;
    for (Net port : body.ports) {
      last = port.op == Op.OUTPUT ? Math.max(last, port.stage) : last;
    }
    return last == Value.NO_STAGE ? "" : "Latency in clocks: " + (last - firstStage) + ".\n";
  }

  /** A chain is written last, since only then is it known how far it is read. */
  private void defineAllThatIsRead() {
    List<String> chainInputs = new ArrayList<>();
    while (!signals.undefined.isEmpty() || chainInputs.size() < signals.chains.size()) {
      if (signals.undefined.isEmpty()) {
        DelayChain chain = signals.chains.get(chainInputs.size());
        Net first = chain.members.get(0);
        signals.writingFor(chain.name.replaceFirst("_q(_\\d+)?$", ""));
        chainInputs.add(expressions.operand(chain.source, first.width()));
        Stream.of(first.clockSignal, first.resetSignal)
            .filter(Objects::nonNull)
            .forEach(control -> expressions.whole(control, 1));
      } else {
        define(signals.undefined.remove());
      }
    }
    for (int n = 0; n < chainInputs.size(); n++) {
      define(signals.chains.get(n), chainInputs.get(n));
    }
  }

  private void define(DelayChain chain, String input) {
    Net first = chain.members.get(0);
    String name = chain.name;
    String next =
        chain.length == 1 ? input : "{" + name + chain.span(chain.length - 1) + ", " + input + "}";
    String reset =
        first.resetSignal == null
            ? ""
            : "if (%s) %s <= %s;\nelse "
                .formatted(
                    expressions.whole(first.resetSignal, 1),
                    name,
                    Expressions.literal(BigInteger.ZERO, chain.length * first.width()));
    layout.declare(DELAYS, "reg " + chain.span(chain.length), name);
    layout.update(
        DELAYS, definitions.clockOf(first), Value.NO_STAGE, reset + name + " <= " + next + ";");
  }

  private void define(Net net) {
    String name = signals.nameOf(net);
    signals.writingFor(name);
    switch (net.op) {
      case INPUT -> {}
      case FROM_CHILD, EXTERNAL -> declare(net, "wire", name);
      case MEMORY_READ -> declare(net, "reg", name);
      case REGISTER -> defineRegister(net, name);
      case SELECT -> {
        declare(net, "reg", name);
        layout.logic(net.order, definitions.selection(net, name));
      }
      default -> defineLogic(net, name);
    }
  }

  private void declare(Net net, String keyword, String declarator) {
    if (!signals.isPort(net)) {
      layout.declare(net.order, type(keyword, net.width()), declarator);
    }
  }

  private void defineLogic(Net net, String name) {
    String equation = name + " = " + expressions.definition(net, net.width());
    if (net.isParameter) {
      layout.declare(0, type("localparam", net.width()), equation);
    } else if (signals.isPort(net) || signals.isReadEarly(net)) {
      declare(net, "wire", name);
      layout.logic(net.drivenOrder, "assign " + equation + ";");
    } else {
      layout.logic(net.order, "wire " + vector(net.width()) + equation + ";");
    }
  }

  private void defineRegister(Net net, String name) {
    declare(
        net,
        net.synchroniser ? "(* ASYNC_REG = \"TRUE\" *) reg" : "reg",
        net.zeroAtPowerUp
            ? name + " = " + Expressions.literal(BigInteger.ZERO, net.width())
            : name);
    boolean isDelay = net.delayOf != null && net.name == null;
    layout.update(
        isDelay && !signals.chains.isEmpty() ? DELAYS : net.drivenOrder,
        definitions.clockOf(net),
        net.stage == Value.NO_STAGE || (isDelay && !signals.chains.isEmpty())
            ? Value.NO_STAGE
            : net.stage - firstStage,
        definitions.updates(net, name));
  }

  private void define(Body.Tristate tristate) {
    Net pin = tristate.pin();
    signals.writingFor(pin.declaredName());
    layout.logic(
        pin.order,
        "assign %s = %s ? %s : %s'bz;"
            .formatted(
                pin.name,
                expressions.operand(tristate.enable(), 1),
                expressions.operand(tristate.value(), pin.width()),
                pin.width()));
  }

  /** Inputs come first, and outputs start a line. */
  private String instance(Body child, String module) {
    List<String> inputs = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    for (Net port : PortWriter.ordered(child)) {
      signals.writingFor(child.instance + "_" + port.name);
      Net driven = child.outside.get(port);
      String actual =
          driven != null
              ? signals.nameOf(driven)
              : expressions.whole(port.operands.get(0), port.width());
      (driven != null ? outputs : inputs).add("." + port.name + "(" + actual + ")");
    }
    return Stream.of(inputs, outputs)
        .filter(connections -> !connections.isEmpty())
        .map(connections -> String.join(", ", connections))
        .collect(joining(",\n  ", module + " u_" + child.instance + " (\n  ", ");"));
  }

  private String instance(Primitive primitive) {
    List<String> connections = new ArrayList<>();
    for (Primitive.Connection connection : primitive.connections) {
      signals.writingFor(primitive.instance + "_" + connection.port());
      String actual =
          connection.isOutput()
              ? signals.nameOf(connection.net())
              : expressions.whole(connection.net(), connection.width());
      connections.add("." + connection.port() + "(" + actual + ")");
    }
    String parameters = primitive.parameters.isEmpty() ? "" : " #" + list(primitive.parameters);
    return String.join("", primitive.attributes)
        + primitive.type
        + parameters
        + " u_"
        + primitive.instance
        + " "
        + list(connections)
        + ";";
  }

  private static String list(List<String> items) {
    return items.stream().collect(joining(",\n  ", "(\n  ", "\n)"));
  }

  /** Lists dropped bits in one place, where a reviewer and a linter both see that it is meant. */
  private void sinkUnreadBits() {
    List<String> parts = new ArrayList<>();
    body.nets.forEach(net -> parts.addAll(signals.unreadParts(net)));
    if (!parts.isEmpty()) {
      layout.logic(UNUSED, "wire unused_bits = &{1'b0, " + String.join(", ", parts) + "};");
    }
  }
}
