package tripwave.rtl.hdl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A top module and all that is in it.
 *
 * <p>The top module is the one child of {@link #outside}. So any part can be a top module: give it
 * undriven wires of the outside as arguments, and they become its ports.
 */
public final class Design {
  private final Component outside;

  /** Starts a design whose first clock and reset are the ports {@code clk} and {@code rst}. */
  public Design(Fabric fabric) {
    Clock clock = new Clock("main", null, null, null, null);
    outside =
        new Component(
            new Body(null, "outside", "outside", "", clock, fabric), clock, Value.NO_STAGE);
  }

  /** Returns the world around the top module. Nothing in it is checked or written. */
  public Component outside() {
    return outside;
  }

  /** Returns a further clock that comes in as the ports {@code name_clk} and {@code name_rst}. */
  public Clock externalClock(String name) {
    Names.requireLegal(name);
    return new Clock(name, null, null, null, null);
  }

  /** Returns a stream from outside, for an input of the top module. */
  public Stream externalStream(String name, Range range) {
    return outside.stream(
        name, outside.wire(name + "_data", range), outside.wire(name + "_valid", Range.BIT));
  }

  /**
   * Checks the design and writes it.
   *
   * @param prefix what every module's name starts with, after {@code tw_}, so that two designs can
   *     share a project
   * @param origin a line for each file's header, saying how to make it again
   */
  public Verilog elaborate(String prefix, String origin) {
    List<Body> tops = outside.body.children;
    if (tops.size() != 1) {
      throw HdlException.here("a design needs one top module, but has " + tops.size());
    }
    Body top = tops.get(0);
    Checks.run(top);
    Library library = new Library(prefix, origin);
    String name = library.define(top);
    return new Verilog(name, ModuleWriter.portsOf(top), library.files);
  }

  /** Names modules and keeps their text. Instances that come out the same share a definition. */
  private static final class Library {
    final Map<String, String> files = new LinkedHashMap<>();
    private final Map<String, String> nameByText = new HashMap<>();
    private final Names names = new Names();
    private final String prefix;
    private final String origin;

    Library(String prefix, String origin) {
      this.prefix = prefix;
      this.origin = origin;
    }

    String define(Body body) {
      Map<Body, String> childModules = new HashMap<>();
      for (Body child : body.children) {
        childModules.put(child, define(child));
      }
      ModuleWriter writer = new ModuleWriter(body, childModules);
      return nameByText.computeIfAbsent(
          writer.text(body.kind, origin),
          text -> {
            String stem = body.kind.startsWith(prefix) ? body.kind : prefix + "_" + body.kind;
            boolean taken = files.containsKey("tw_" + stem + ".v");
            String name = names.claimLike("tw_" + stem + (taken ? "_" + body.instance : ""));
            files.put(name + ".v", writer.text(name, origin));
            return name;
          });
    }
  }
}
