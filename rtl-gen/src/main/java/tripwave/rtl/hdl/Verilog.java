package tripwave.rtl.hdl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An elaborated design.
 *
 * @param top the name of the top module
 * @param ports the ports of the top module
 * @param files the text of each module, by file name
 * @param checks statements for the top module that stop a simulation at a failed assertion
 */
public record Verilog(String top, List<Port> ports, Map<String, String> files, String checks) {
  /** The release that the header of each file names. */
  public static final String GENERATOR_VERSION = "0.1.0";

  /** Which way a port points. */
  public enum Direction {
    INPUT,
    OUTPUT,
    INOUT
  }

  /** A port of the top module. */
  public record Port(String name, Direction direction, int width) {}

  /** Copies the collections, and sorts the files by name. */
  public Verilog {
    ports = List.copyOf(ports);
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** Makes a design with no checks. */
  public Verilog(String top, List<Port> ports, Map<String, String> files) {
    this(top, ports, files, "");
  }

  /** Returns the design with its checks in its top module, which only a simulator can read. */
  public Verilog checked() {
    Map<String, String> edited = new TreeMap<>(files);
    edited.computeIfPresent(
        top + ".v",
        (file, text) ->
            checks.isEmpty()
                ? text
                : new StringBuilder(text).insert(text.lastIndexOf("endmodule"), checks).toString());
    return new Verilog(top, ports, edited);
  }

  /** Returns the width of a port of the top module. */
  public int widthOf(String port) {
    return ports.stream()
        .filter(candidate -> candidate.name().equals(port))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(top + " has no port " + port))
        .width();
  }

  /** Writes the files into a working folder, and returns their names. */
  public List<String> writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return new ArrayList<>(files.keySet());
  }
}
