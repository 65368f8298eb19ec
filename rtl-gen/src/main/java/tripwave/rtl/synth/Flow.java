package tripwave.rtl.synth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Verilog;

/** Yosys and nextpnr on one design, in a folder that keeps the sources, netlist and logs. */
public final class Flow {
  private static final String NETLIST = "netlist.json";

  private final Part part;
  private final Path folder;

  private Flow(Part part, Path folder) {
    this.part = part;
    this.folder = folder;
  }

  /** Synthesises a design, ready for routing. */
  public static Flow synthesise(Verilog verilog, Part part, Path folder) throws IOException {
    String script =
        "read_verilog %s\n%s -top %s -json %s\n"
            .formatted(
                String.join(" ", verilog.writeTo(folder)),
                part.synthesis(),
                verilog.top(),
                NETLIST);
    Files.writeString(folder.resolve("synth.ys"), script);
    Tool.YOSYS.run(folder, folder.resolve("yosys.log"), List.of("-s", "synth.ys"));
    return new Flow(part, folder);
  }

  /**
   * Places and routes. Missing the target is no error here; the caller judges the frequencies.
   *
   * @param further more flags for nextpnr, such as constraints and the output file
   */
  public Routing route(int seed, int targetMegahertz, List<String> further) throws IOException {
    List<String> arguments = new ArrayList<>(part.routerArguments());
    arguments.addAll(List.of("--json", NETLIST, "--timing-allow-fail"));
    arguments.addAll(
        List.of("--seed", Integer.toString(seed), "--freq", Integer.toString(targetMegahertz)));
    arguments.addAll(further);
    Path log = folder.resolve("nextpnr-" + seed + ".log");
    part.router().run(folder, log, arguments);
    return Routing.parse(Files.readString(log, ISO_8859_1));
  }
}
