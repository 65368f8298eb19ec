package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.rtl.hdl.Verilog.Direction;

/**
 * Writes a module's ports, grouped by interface. In a module that other people instantiate, each
 * group has a comment, and the attributes from which Vivado's block design knows it.
 */
final class PortWriter {
  /** In the order of their channels. */
  private static final List<String> BUS_SIGNALS =
      List.of(
          """
          tdata tkeep tuser tlast tvalid tready awaddr awprot awvalid awready wdata wstrb wvalid \
          wready bresp bvalid bready araddr arprot arvalid arready rdata rresp rvalid rready\
          """
              .split(" ", -1));

  private static final Pattern BUS_PORT =
      Pattern.compile("([sm]_axi[sl]\\w*)_(" + String.join("|", BUS_SIGNALS) + ")");
  private static final Pattern LOW_RESET = Pattern.compile("rst_n|a?resetn");

  private PortWriter() {}

  /** Clocks and resets first, then each bus, then the rest as declared. */
  static List<Net> ordered(Body body) {
    List<String> buses = buses(body);
    Comparator<Net> order =
        Comparator.<Net, String>comparing(port -> isControl(port) ? port.declaredName() : "~")
            .thenComparing(port -> busOf(port).isEmpty())
            .thenComparing(port -> buses.indexOf(busOf(port)))
            .thenComparing(port -> BUS_SIGNALS.indexOf(partOf(port, 2)));
    return body.ports.stream().sorted(order).toList();
  }

  static Direction direction(Net port) {
    return switch (port.op) {
      case INPUT -> Direction.INPUT;
      case OUTPUT -> Direction.OUTPUT;
      default -> Direction.INOUT;
    };
  }

  static String text(Body body, Signals signals, boolean isPublic) {
    boolean annotated = isPublic && !buses(body).isEmpty();
    List<Net> ports = ordered(body);
    StringBuilder text = new StringBuilder();
    String group = "";
    for (Net port : ports) {
      boolean first = !heading(port).equals(group);
      if (annotated && first) {
        text.append(group.isEmpty() ? "" : "\n").append("  // " + heading(port) + "\n");
      }
      if (annotated) {
        attributes(port, first).forEach(line -> text.append("  (* X_INTERFACE_" + line + " *)\n"));
      }
      group = heading(port);
      String line = declaration(port, signals.carrierOf(port));
      line += port == ports.get(ports.size() - 1) ? "" : ",";
      text.append(port.meaning.isEmpty() ? line : "%-40s  // %s".formatted(line, port.meaning));
      text.append('\n');
    }
    return text.toString();
  }

  private static String declaration(Net port, Net carrier) {
    boolean isVariable =
        carrier.op == Op.REGISTER || carrier.op == Op.SELECT || carrier.op == Op.MEMORY_READ;
    return "  %-6s %-4s %-8s%s%s"
        .formatted(
            direction(port).name().toLowerCase(Locale.ROOT),
            isVariable ? "reg" : "wire",
            ModuleWriter.vector(port.width()),
            port.name,
            carrier.zeroAtPowerUp
                ? " = " + Expressions.literal(BigInteger.ZERO, port.width())
                : "");
  }

  private static String heading(Net port) {
    String bus = busOf(port);
    if (bus.isEmpty()) {
      return isControl(port) ? "Clock and synchronous reset" : "Control and status";
    }
    return isStream(bus)
        ? "AXI4-Stream " + (bus.startsWith("s") ? "input " : "output ") + bus
        : "AXI4-Lite registers " + bus;
  }

  private static List<String> attributes(Net port, boolean firstOfGroup) {
    String name = port.declaredName();
    String bus = busOf(port);
    List<String> lines = new ArrayList<>();
    if (!bus.isEmpty()) {
      String signal = partOf(port, 2).toUpperCase(Locale.ROOT);
      lines.add(info("interface:" + (isStream(bus) ? "axis" : "aximm"), bus, signal));
      if (firstOfGroup && !isStream(bus)) {
        lines.add(parameter("PROTOCOL AXI4LITE"));
      }
    } else if (name.equals("clk")) {
      String resets =
          port.home().ports.stream()
              .filter(PortWriter::isMainReset)
              .map(Net::declaredName)
              .collect(joining(":"));
      lines.add(info("signal:clock", name, "CLK"));
      lines.add(
          parameter(
              "ASSOCIATED_BUSIF "
                  + String.join(":", buses(port.home()))
                  + (resets.isEmpty() ? "" : ", ASSOCIATED_RESET " + resets)));
    } else if (isMainReset(port)) {
      lines.add(info("signal:reset", name, "RST"));
      lines.add(parameter("POLARITY ACTIVE_" + (name.equals("rst") ? "HIGH" : "LOW")));
    }
    return lines;
  }

  private static String info(String kind, String instance, String signal) {
    return "INFO = \"xilinx.com:%s:1.0 %s %s\"".formatted(kind, instance, signal);
  }

  private static String parameter(String value) {
    return "PARAMETER = \"" + value + "\"";
  }

  private static boolean isControl(Net port) {
    return port.home().isClockOrReset(port) || isMainReset(port);
  }

  private static boolean isMainReset(Net port) {
    String name = port.declaredName();
    return port.op == Op.INPUT && (name.equals("rst") || LOW_RESET.matcher(name).matches());
  }

  private static boolean isStream(String bus) {
    return bus.startsWith("axis", 2);
  }

  private static List<String> buses(Body body) {
    return body.ports.stream()
        .map(PortWriter::busOf)
        .filter(bus -> !bus.isEmpty())
        .distinct()
        .toList();
  }

  private static String busOf(Net port) {
    return partOf(port, 1);
  }

  private static String partOf(Net port, int group) {
    Matcher matcher = BUS_PORT.matcher(port.declaredName());
    return matcher.matches() ? matcher.group(group) : "";
  }
}
