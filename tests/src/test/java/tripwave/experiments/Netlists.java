package tripwave.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tripwave.cosim.Benches;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.internal.synth.Tool;

/**
 * Reruns each core's tests with its synthesised iCE40 netlist, and Yosys's models of the cells, in
 * place of its RTL. Arguments: the names of cores.
 */
public final class Netlists {
  private final Subject subject;
  private long cells;

  private Netlists(Subject subject) {
    this.subject = subject;
  }

  public static void main(String[] args) {
    System.setProperty("tripwave.waveforms", "false");
    Subject.named(List.of(args)).forEach(subject -> new Netlists(subject).run());
  }

  private void run() {
    Benches.substitute(subject.core(), this::synthesised);
    Optional<String> failure = subject.firstFailure();
    if (failure.isPresent() || cells == 0) {
      throw new AssertionError(failure.orElse("no test ran on the netlist"));
    }
    System.out.printf("%s: %,d cells pass %s%n", subject.module(), cells, subject.testClass());
  }

  private Verilog synthesised(Verilog bench) {
    try {
      Path folder = Files.createDirectories(Path.of("target", "netlists", subject.module()));
      List<String> sources =
          new Verilog(subject.module(), List.of(), subject.filesIn(bench)).writeTo(folder);
      String script =
          "read_verilog %s; %s -top %s; splitnets; opt_clean -purge; write_verilog -noattr netlist.v;"
              + " write_file cells.v +/ice40/cells_sim.v";
      Tool.YOSYS.run(
          folder,
          folder.resolve("yosys.log"),
          List.of(
              "-p",
              script.formatted(
                  String.join(" ", sources), Part.HX8K.synthesis(), subject.module())));
      String netlist = Files.readString(folder.resolve("netlist.v"));
      cells = netlist.lines().filter(line -> line.startsWith("  SB_")).count();

      Map<String, String> files = new HashMap<>(bench.files());
      files.put(subject.module() + ".v", netlist);
      files.put(
          "cells.v",
          "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n" + Files.readString(folder.resolve("cells.v")));
      return new Verilog(bench.top(), bench.ports(), files);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
