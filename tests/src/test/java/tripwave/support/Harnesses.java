package tripwave.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.rtl.hdl.Verilog;
import tripwave.sim.internal.VerilatorBuild;

/** Lends the simulator's build, and its cache, to harnesses that only tests have. */
public final class Harnesses {
  private Harnesses() {}

  /** Returns the program made of a design and a C++ file among the resources of tripwave.links. */
  public static Path build(Verilog design, String harness) {
    return VerilatorBuild.program(design, source(harness), List.of(), false);
  }

  /**
   * Returns the text of a resource, which is among those of tripwave.links unless it has a path.
   */
  public static String source(String name) {
    String path = name.startsWith("/") ? name : "/tripwave/links/" + name;
    try (InputStream in = Harnesses.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
