package tripwave.rtl.internal.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Family;

/** Holds a pin file against a top module. Vivado would say so too, but only after synthesis. */
final class Pins {
  private Pins() {}

  /** Returns what is wrong: ports with no pin or two, pins used twice, and pins for no port. */
  static List<String> problems(List<Verilog.Port> ports, Family family, String constraints) {
    Set<String> bits = new LinkedHashSet<>();
    for (Verilog.Port port : ports) {
      for (int bit = 0; bit < port.width(); bit++) {
        bits.add(port.width() == 1 ? port.name() : port.name() + "[" + bit + "]");
      }
    }
    Set<String> unplaced = new LinkedHashSet<>(bits);
    Map<String, String> portByPin = new HashMap<>();
    List<String> problems = new ArrayList<>();
    for (Matcher line = assignment(family).matcher(constraints); line.find(); ) {
      String port = line.group("port");
      String pin = line.group("pin");
      if (!unplaced.remove(port)) {
        problems.add(bits.contains(port) ? port + " has two pins" : "there is no port " + port);
      }
      String earlier = portByPin.putIfAbsent(pin, port);
      if (earlier != null) {
        problems.add("pin " + pin + " is given to both " + earlier + " and " + port);
      }
    }
    unplaced.forEach(port -> problems.add(port + " has no pin"));
    return problems;
  }

  /** Returns a converter's pin file without the lines for ports that a design lacks. */
  static String only(List<Verilog.Port> ports, String constraints) {
    Pattern named = Pattern.compile("\\b(adc_[a-z]+)(?:\\[(\\d+)])?");
    return constraints
        .lines()
        .filter(
            line ->
                named
                    .matcher(line)
                    .results()
                    .allMatch(
                        bit ->
                            ports.stream()
                                .anyMatch(
                                    port ->
                                        port.name().equals(bit.group(1))
                                            && (bit.group(2) == null
                                                || Integer.parseInt(bit.group(2)) < port.width()))))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Pattern assignment(Family family) {
    String port = "(?<port>\\w+(?:\\[\\d+])?)";
    String pin = "(?<pin>\\w+)";
    return Pattern.compile(
        "(?m)^[ \\t]*"
            + switch (family) {
              case ICE40 -> "set_io\\s+(?:-pullup\\s+\\w+\\s+)?" + port + "\\s+" + pin;
              case ECP5 -> "LOCATE\\s+COMP\\s+\"" + port + "\"\\s+SITE\\s+\"" + pin;
              case ARTIX7 -> "set_property.*PACKAGE_PIN\\s+" + pin + ".*get_ports\\s+\\{?" + port;
            });
  }
}
