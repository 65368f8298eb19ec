package tripwave.cli.engine;

import java.util.List;
import java.util.Locale;
import tripwave.analysis.internal.text.Spelling;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.rtl.core.Core;
import tripwave.sim.Simulator;

/** The values of {@code --on}. */
final class Engines {
  static final String CHOICES = "float, fixed, verilator, icarus, " + Links.FORMS;

  private static final List<String> PLAIN = List.of("float", "fixed", "verilator", "icarus");

  private Engines() {}

  static String canonical(String given) {
    String name = given.toLowerCase(Locale.ROOT);
    if (PLAIN.contains(name)) {
      return name;
    }
    if (Links.isAddress(given)) {
      return Links.canonical(given);
    }
    if (given.startsWith("/dev/") || name.matches("com\\d+")) {
      String link = given.startsWith("/dev/xdma") ? "xdma:" : "serial:";
      throw new IllegalArgumentException(
          "there is no engine '" + given + "'\nDid you mean --on " + link + given + "?");
    }
    String wayOut =
        Spelling.nearest(name, PLAIN)
            .map(nearest -> "Did you mean --on " + nearest + "?")
            .orElse("Choose " + CHOICES + ".");
    throw new IllegalArgumentException("there is no engine '" + given + "'\n" + wayOut);
  }

  static Device open(String name, Core simulated) {
    return Links.isAddress(name)
        ? Device.open(Links.open(name))
        : Simulator.valueOf(name.toUpperCase(Locale.ROOT)).open(simulated);
  }
}
