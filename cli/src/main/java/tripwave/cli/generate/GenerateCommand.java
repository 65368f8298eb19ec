package tripwave.cli.generate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Generate;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.cli.input.CaptureOptions;
import tripwave.io.Input;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.internal.kind.CoreKinds;

/** Writes a core's Verilog and what goes with it. */
public final class GenerateCommand extends Subcommand {
  @Parameters(
      paramLabel = "CORE",
      completionCandidates = CoreOptions.Names.class,
      description = "Which core: ${COMPLETION-CANDIDATES}.")
  private String kind = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  private Path folder = Path.of("");

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What modules and files start with. Default: tw_CORE.")
  private @Nullable String name;

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description = "Start with the settings that detect --save-profile wrote.")
  private @Nullable Path profile;

  @Option(
      names = "--vectors",
      paramLabel = "CAPTURE",
      description = "Write a self-checking bench that plays this capture, in DIR/bench.")
  private @Nullable Path vectors;

  @Mixin private CoreOptions sizes;

  @Mixin private ExtraOptions extras;

  @Mixin private CaptureOptions capture;

  @Option(
      names = "--no-multipliers",
      description = "Build products from adders, for a part with no DSP blocks.")
  private boolean noMultipliers;

  @Override
  protected int run(Console console) {
    Core core = CoreKinds.named(kind).core(sizes.given());
    Generate generate =
        Generate.of(core).fabric(noMultipliers ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS);
    // The header has no folder in it, so that the same command gives the same bytes anywhere.
    String command =
        core.name() + sizes.flags() + (noMultipliers ? " --no-multipliers" : "") + extras.flags();
    extras.given().forEach(generate::with);
    if (name != null) {
      generate.name(name);
      command += " --name " + name;
    }
    if (profile != null) {
      generate.profile(profile);
      command += " --profile=" + profile.getFileName();
    }
    if (vectors != null) {
      generate.vectors(Input.of(vectors), capture.hints());
      command += " --vectors=" + vectors.getFileName();
    }
    Generate.Written written = generate.command(command).into(folder);

    String top = written.name();
    console.println(core.description());
    console.println("Wrote " + written.files().size() + " files to " + folder + ":");
    Map<String, String> chief = new LinkedHashMap<>();
    chief.put(top + ".v", "the core, with a port for each register");
    chief.put(top + "_axil.v", "the core with AXI4-Lite registers");
    chief.put(top + "_mailbox.v", "the core behind a mailbox on AXI4-Lite");
    chief.put(top + "_pump.c", "the program that joins the mailbox to a host");
    chief.put(top + "_litex.py", "the mailbox as a LiteX module");
    chief.put(top + "_pluto.tcl", "its place in the Pluto's block design");
    chief.put(top + "_pluto.dtsi", "its place in the Pluto's device tree");
    chief.put(top + "_registers.md", "its register table");
    chief.put(top + "_registers.h", "the same for C");
    chief.put(
        top + "_profile.txt", "the profile as register writes, which are also its reset values");
    chief.put(top + "_profile.h", "the same for C");
    chief.put(top + ".core", "the file list for FuseSoC");
    chief.put(top + "_vivado_ip.tcl", "a script for Vivado's IP catalog");
    chief.put(
        "bench/" + top + "_tb.v",
        "a bench that checks "
            + Units.count(written.results(), "result")
            + "; its header says how to run it");
    chief.keySet().retainAll(written.files());
    chief.forEach(
        (file, what) ->
            console.println(("  %-" + (top.length() + 16) + "s %s").formatted(file, what)));
    if (!written.removed().isEmpty()) {
      console.println(
          "Removed "
              + Units.count(written.removed().size(), "file")
              + " of the core that was there.");
    }
    console.emit(
        JsonLine.summary()
            .put("top", top)
            .put("folder", folder)
            .put("files", written.files())
            .put("removed", written.removed()));
    return 0;
  }
}
