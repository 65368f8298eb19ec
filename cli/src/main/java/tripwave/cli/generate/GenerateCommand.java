package tripwave.cli.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.io.AtomicFile;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.internal.kind.CoreKinds;

/** Writes a core's Verilog and register table. */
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

  @Mixin private CoreOptions sizes;

  @Option(
      names = "--no-multipliers",
      description = "Build products from adders, for a part with no DSP blocks.")
  private boolean noMultipliers;

  @Override
  protected int run(Console console) throws IOException {
    Core core = CoreKinds.named(kind).core(sizes.given());
    String flags = sizes.flags() + (noMultipliers ? " --no-multipliers" : "");
    Set<String> files =
        write(core, flags, noMultipliers ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS, folder);
    String top = "tw_" + core.name();
    console.println(core.description());
    console.println("Wrote " + files.size() + " files to " + folder + ":");
    console.println("  " + top + ".v               the core, with a port for each register");
    console.println("  " + top + "_axil.v          the core with AXI4-Lite registers");
    console.println("  " + top + "_registers.md    its register table");
    console.println("  " + top + "_registers.h     the same for C");
    console.println("  " + top + ".core            the file list for FuseSoC");
    console.emit(JsonLine.summary().put("top", top).put("folder", folder).put("files", files));
    return 0;
  }

  /** The header leaves the folder out, so that the same command gives the same bytes anywhere. */
  private static Set<String> write(Core core, String flags, Fabric fabric, Path folder)
      throws IOException {
    Map<String, String> files =
        CoreFiles.all(core, fabric, "Made by: tripwave generate " + core.name() + flags);
    Files.createDirectories(folder);
    files.keySet().forEach(name -> AtomicFile.check(folder.resolve(name), List.of()));
    files.forEach((name, text) -> AtomicFile.write(folder.resolve(name), List.of(), text));
    return files.keySet();
  }
}
