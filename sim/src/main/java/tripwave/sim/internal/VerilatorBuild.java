package tripwave.sim.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Tool;

/**
 * Compiles a design and a C++ harness into a program. It calls the compiler itself, because
 * Verilator's makefiles refuse a path with a space and rebuild the runtime for every design.
 */
public final class VerilatorBuild {
  private static final String PROGRAM = "simulator";
  private static final List<String> RUNTIME =
      List.of("verilated", "verilated_threads", "verilated_vcd_c");

  // Lint belongs to the tests; a newer Verilator's new warning must not stop a user's run.
  private static final List<String> VERILATOR_FLAGS =
      List.of(
          "--cc",
          "-O3",
          "--prefix",
          "Vtop",
          "--Mdir",
          "cpp",
          "-Wno-fatal",
          "--x-initial",
          "unique",
          "--x-assign",
          "1");

  private static final List<String> CXX_FLAGS =
      List.of("-std=gnu++17", "-w", "-pthread", "-DVM_COVERAGE=0", "-DVM_SC=0");

  private VerilatorBuild() {}

  /**
   * Returns the program. The harness sees the top module as {@code Vtop}.
   *
   * @param defines macros for the harness, as {@code NAME=VALUE}
   * @param waveform whether to build with VCD tracing, which sets {@code VM_TRACE}
   */
  public static Path program(
      Verilog verilog, String harness, List<String> defines, boolean waveform) {
    List<String> tools =
        List.of(Tool.VERILATOR.version(), Tool.CXX.version(), CXX_FLAGS.toString());
    List<String> ingredients = new ArrayList<>(tools);
    ingredients.addAll(
        List.of(VERILATOR_FLAGS.toString(), verilog.top(), harness, defines + " " + waveform));
    ingredients.addAll(verilog.files().values());
    return BuildCache.get(
            "verilator",
            ingredients,
            folder -> {
              Files.writeString(folder.resolve("harness.cpp"), harness);
              translate(verilog, waveform, folder);
              compile(tools, defines, waveform, folder);
              BuildCache.delete(folder.resolve("cpp"));
            })
        .resolve(PROGRAM);
  }

  private static void translate(Verilog verilog, boolean waveform, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(VERILATOR_FLAGS);
    arguments.addAll(List.of("--top-module", verilog.top()));
    if (waveform) {
      arguments.add("--trace");
    }
    arguments.addAll(verilog.writeTo(folder));
    Tool.VERILATOR.run(folder, folder.resolve("verilator.log"), arguments);

    // Two units, so that the headers are read twice in all and start-up code is not optimised.
    StringBuilder hot = new StringBuilder("#include \"harness.cpp\"\n");
    StringBuilder cold = new StringBuilder();
    try (Stream<Path> files = Files.list(folder.resolve("cpp"))) {
      files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".cpp"))
          .sorted()
          .forEach(
              name -> (name.contains("__Slow") ? cold : hot).append("#include \"" + name + "\"\n"));
    }
    Files.writeString(folder.resolve("cpp/hot.cc"), hot);
    Files.writeString(folder.resolve("cpp/cold.cc"), cold);
  }

  private static void compile(
      List<String> tools, List<String> defines, boolean waveform, Path folder) {
    Path include = Path.of(Tool.VERILATOR.output("--getenv", "VERILATOR_ROOT"), "include");
    List<String> common = new ArrayList<>(CXX_FLAGS);
    common.addAll(List.of("-I" + include, "-I" + include.resolve("vltstd")));
    Path runtime =
        BuildCache.get(
            "runtime",
            tools,
            shared ->
                RUNTIME.forEach(
                    name ->
                        cxx(
                            shared,
                            common,
                            "-O1",
                            "-c",
                            include.resolve(name + ".cpp").toString())));

    List<String> flags = new ArrayList<>(common);
    flags.addAll(List.of("-I.", "-Icpp", "-DVM_TRACE=" + (waveform ? 1 : 0)));
    defines.forEach(define -> flags.add("-D" + define));
    cxx(folder, flags, "-O0", "-c", "cpp/cold.cc", "-o", "cpp/cold.o");
    RUNTIME.forEach(name -> flags.add(runtime.resolve(name + ".o").toString()));
    cxx(folder, flags, "-O2", "cpp/hot.cc", "cpp/cold.o", "-o", PROGRAM);
  }

  private static void cxx(Path folder, List<String> flags, String... more) {
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(List.of(more));
    Tool.CXX.run(folder, folder.resolve("compile.log"), arguments);
  }
}
