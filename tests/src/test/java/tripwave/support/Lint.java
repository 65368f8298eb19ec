package tripwave.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Tool;

/** Verilator's lint, with every warning on and none waived. */
public final class Lint {
  private Lint() {}

  /** Fails on any warning. */
  public static void requireClean(Verilog verilog, Path scratch) throws IOException {
    requireClean(scratch, verilog.top(), verilog.writeTo(scratch));
  }

  public static void requireClean(Path scratch, String top, List<String> filesAndFlags) {
    List<String> arguments = new ArrayList<>(List.of("--lint-only", "-Wall", "--top-module", top));
    arguments.addAll(filesAndFlags);
    Tool.VERILATOR.run(scratch, scratch.resolve("lint.log"), arguments);
  }
}
