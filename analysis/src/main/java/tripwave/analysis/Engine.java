package tripwave.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.text.Spelling;
import tripwave.driver.Links;
import tripwave.model.SettingException;

/**
 * Where a detector runs. All but {@link #FLOAT} give the same bits. A simulator or a board needs
 * the {@code tripwave-sim} library on the class path.
 */
public final class Engine {
  /** The floating-point reference. */
  public static final Engine FLOAT = new Engine("float");

  /** The bit-true model, which is the default. */
  public static final Engine FIXED = new Engine("fixed");

  /** The generated Verilog, in Verilator. */
  public static final Engine VERILATOR = new Engine("verilator");

  /** The generated Verilog, in Icarus. */
  public static final Engine ICARUS = new Engine("icarus");

  private static final List<String> PLAIN = List.of("float", "fixed", "verilator", "icarus");

  private final String name;

  private Engine(String name) {
    this.name = name;
  }

  /** Reads the name of one of the constants, or a board's link such as serial:/dev/ttyUSB1. */
  public static Engine parse(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (PLAIN.contains(name)) {
      return new Engine(name);
    }
    if (name.matches("(?s)(serial|ftdi|xdma)\\b.*|\\w+:.*")) {
      Connection.requireLibrary(text);
      if (Links.isAddress(text)) {
        return new Engine(Links.canonical(text));
      }
    }
    Optional<String> meant = Spelling.nearest(name, PLAIN);
    if (text.startsWith("/dev/") || name.matches("com\\d+")) {
      meant = Optional.of((text.startsWith("/dev/xdma") ? "xdma:" : "serial:") + text);
    }
    throw new SettingException(
        "there is no engine '"
            + text
            + "'\n"
            + meant
                .map(nearest -> "Did you mean `on` " + nearest + "?")
                .orElse("Choose " + String.join(", ", PLAIN) + ", " + Links.FORMS + "."));
  }

  /** Tells whether this is a simulator or a board. */
  public boolean isHardware() {
    return !equals(FLOAT) && !equals(FIXED);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Engine engine && engine.name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }
}
