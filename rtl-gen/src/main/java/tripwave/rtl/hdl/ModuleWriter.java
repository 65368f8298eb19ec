package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tripwave.rtl.hdl.Verilog.Direction;

/** Writes one module, in the order of the Java that built it. What feeds no output is left out. */
final class ModuleWriter {
  private static final int LINE_LENGTH = 100;

  private final Body body;
  private final Expressions expressions;
  private final Map<Integer, String> statements = new TreeMap<>();
  private final int firstStage;

  ModuleWriter(Body body, Map<Body, String> childModules) {
    this.body = body;
    this.expressions = new Expressions(body);
    this.firstStage =
        body.ports.stream()
            .filter(port -> port.op == Op.INPUT && port.stage != Value.NO_STAGE)
            .mapToInt(port -> port.stage)
            .min()
            .orElse(0);
    body.ports.forEach(expressions::nameOf);
    for (Body child : body.children) {
      put(child.connectedOrder, instance(child, Objects.requireNonNull(childModules.get(child))));
    }
    body.primitives.forEach(primitive -> put(primitive.order, instance(primitive)));
    body.memories.forEach(this::define);
    body.tristates.forEach(this::define);
    while (!expressions.undefined().isEmpty()) {
      define(expressions.undefined().remove());
    }
    sinkUnreadBits();
  }

  static List<Verilog.Port> portsOf(Body body) {
    return orderedPorts(body).stream()
        .map(port -> new Verilog.Port(port.declaredName(), direction(port), port.width()))
        .toList();
  }

  static String vector(int width) {
    return width == 1 ? "" : "[" + (width - 1) + ":0] ";
  }

  String text(String moduleName, String origin) {
    String header = body.description + "\n" + latency() + origin;
    return header.lines().map(line -> ("// " + line).stripTrailing() + "\n").collect(joining())
        + "\n`default_nettype none\n\nmodule "
        + moduleName
        + " (\n"
        + orderedPorts(body).stream().map(ModuleWriter::declaration).collect(joining(",\n"))
        + "\n);\n\n"
        + String.join("\n", statements.values())
            .lines()
            .map(line -> line.startsWith("`") ? line : folded("  " + line))
            .collect(joining("\n"))
        + "\n\nendmodule\n\n`default_nettype wire\n";
  }

  private static String folded(String line) {
    int end =
        line.length() <= LINE_LENGTH || line.contains("//")
            ? -1
            : line.lastIndexOf(' ', LINE_LENGTH);
    return end <= LINE_LENGTH / 2
        ? line
        : line.substring(0, end) + "\n" + folded("     " + line.substring(end));
  }

  private String latency() {
    int last = Value.NO_STAGE;
    for (Net port : body.ports) {
      last = port.op == Op.OUTPUT ? Math.max(last, port.stage) : last;
    }
    return last == Value.NO_STAGE ? "" : "Latency in clocks: " + (last - firstStage) + ".\n";
  }

  /** Clocks and resets first, then the rest as declared. */
  private static List<Net> orderedPorts(Body body) {
    Comparator<Net> order =
        Comparator.comparing(port -> body.isClockOrReset(port) ? port.declaredName() : "~");
    return body.ports.stream().sorted(order).toList();
  }

  private static Direction direction(Net port) {
    return switch (port.op) {
      case INPUT -> Direction.INPUT;
      case OUTPUT -> Direction.OUTPUT;
      default -> Direction.INOUT;
    };
  }

  private static String declaration(Net port) {
    String keyword =
        switch (direction(port)) {
          case INPUT -> "input ";
          case OUTPUT -> "output";
          case INOUT -> "inout ";
        };
    return "  %s wire %-8s%s".formatted(keyword, vector(port.width()), port.name);
  }

  private void put(int order, String statement) {
    statements.merge(order, statement, (first, second) -> first + "\n" + second);
  }

  private void define(Net net) {
    String name = expressions.nameOf(net);
    String declared = vector(net.width()) + name;
    expressions.writingFor(name);
    switch (net.op) {
      case INPUT, MEMORY_READ -> {}
      case FROM_CHILD, EXTERNAL -> {
        if (!body.ports.contains(net)) {
          put(net.order, "wire " + declared + ";");
        }
      }
      case OUTPUT -> put(net.order, assignment(net));
      case WIRE -> {
        put(net.order, "wire " + declared + ";");
        put(net.drivenOrder, assignment(net));
      }
      case REGISTER -> defineRegister(net, declared);
      case SELECT -> put(net.order, "reg " + declared + ";\n" + selection(net));
      default ->
          put(
              net.order,
              "wire " + declared + " = " + expressions.definition(net, net.width()) + ";");
    }
  }

  private String assignment(Net net) {
    return "assign " + net.name + " = " + expressions.definition(net, net.width()) + ";";
  }

  private void defineRegister(Net net, String declared) {
    put(
        net.order,
        (net.synchroniser ? "(* ASYNC_REG = \"TRUE\" *) reg " : "reg ")
            + declared
            + (net.zeroAtPowerUp ? " = " + Expressions.literal(BigInteger.ZERO, net.width()) : "")
            + ";"
            + (net.stage == Value.NO_STAGE ? "" : "  // stage " + (net.stage - firstStage)));
    List<Net.Update> updates = new ArrayList<>(net.updates);
    if (net.resetValue != null) {
      updates.add(0, new Net.Update(net.resetSignal, net.resetValue));
    }
    List<String> branches = new ArrayList<>();
    for (Net.Update update : updates) {
      Net condition = update.condition();
      branches.add(
          (condition == null ? "" : "if (" + expressions.whole(condition, 1) + ") ")
              + expressions.nameOf(net)
              + " <= "
              + expressions.whole(update.value(), net.width())
              + ";");
    }
    put(
        net.drivenOrder,
        "always @(posedge "
            + expressions.whole(Objects.requireNonNull(net.clockSignal), 1)
            + (branches.size() == 1 ? ") " : ")\n  ")
            + String.join("\n  else ", branches));
  }

  private String selection(Net net) {
    Net index = net.operands.get(0);
    StringBuilder text = new StringBuilder("always @*\n  case (");
    text.append(expressions.whole(index, index.width())).append(")\n");
    for (int n = 1; n < net.operands.size(); n++) {
      boolean last = n == net.operands.size() - 1;
      text.append("    ")
          .append(last ? "default" : Expressions.literal(BigInteger.valueOf(n - 1L), index.width()))
          .append(": " + expressions.nameOf(net) + " = ")
          .append(expressions.whole(net.operands.get(n), net.width()))
          .append(";\n");
    }
    return text.append("  endcase").toString();
  }

  private void define(Memory memory) {
    if (memory.reads.isEmpty()) {
      return;
    }
    MemoryWriter writer = new MemoryWriter(memory, expressions);
    put(memory.order, writer.declaration());
    Memory.Port write = memory.write;
    int writeOrder = write == null ? 0 : write.order();
    if (write != null) {
      put(writeOrder, writer.write(write));
    }
    for (Memory.Port read : memory.reads) {
      put(read.data().order, "reg " + vector(memory.range.width()) + read.data().name + ";");
      put(Math.max(read.order(), writeOrder), writer.read(read));
    }
  }

  private void define(Body.Tristate tristate) {
    Net pin = tristate.pin();
    expressions.writingFor(pin.declaredName());
    put(
        pin.order,
        "assign %s = (%s) ? (%s) : %s'bz;"
            .formatted(
                pin.name,
                expressions.whole(tristate.enable(), 1),
                expressions.whole(tristate.value(), pin.width()),
                pin.width()));
  }

  private String instance(Body child, String module) {
    List<String> connections = new ArrayList<>();
    for (Net port : orderedPorts(child)) {
      expressions.writingFor(child.instance + "_" + port.name);
      Net driven = child.outside.get(port);
      String actual =
          driven != null
              ? expressions.nameOf(driven)
              : expressions.whole(port.operands.get(0), port.width());
      connections.add("." + port.name + "(" + actual + ")");
    }
    return module + " u_" + child.instance + " " + list(connections) + ";";
  }

  private String instance(Primitive primitive) {
    List<String> connections = new ArrayList<>();
    for (Primitive.Connection connection : primitive.connections) {
      expressions.writingFor(primitive.instance + "_" + connection.port());
      String actual =
          connection.isOutput()
              ? expressions.nameOf(connection.net())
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
    for (Net net : body.nets) {
      if (net.op != Op.OUTPUT) {
        parts.addAll(expressions.unreadParts(net));
      }
    }
    if (!parts.isEmpty()) {
      put(Integer.MAX_VALUE, "wire unused_bits = &{1'b0, " + String.join(", ", parts) + "};");
    }
  }
}
