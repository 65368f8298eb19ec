package tripwave.cli.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.ShellWords;
import tripwave.cli.console.Subcommand;
import tripwave.model.SettingException;
import tripwave.rtl.ToolException;
import tripwave.rtl.internal.board.Board;
import tripwave.rtl.internal.board.BoardBuild;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Tool;

/** Takes a core through synthesis, routing and packing for a board, and can load the result. */
public final class BuildCommand extends Subcommand {
  private static final int MOST_SEEDS = 4;

  @Mixin private DesignOptions options;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the sources, the logs and the bitstream.")
  private Path folder = Path.of("");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The router's first seed (default 1). A near miss tries up to three more.")
  private int firstSeed = 1;

  @Option(names = "--program", description = "Load the bitstream into the board.")
  private boolean program;

  @Option(names = "--sources-only", description = "Write the Verilog and pins; run no tool.")
  private boolean sourcesOnly;

  @Override
  protected int run(Console console) throws IOException {
    BoardTop design = options.design();
    boolean needsVivado = design.board().family() == Family.ARTIX7;
    if (program && (sourcesOnly || needsVivado)) {
      throw new SettingException(
          "--program needs a bitstream, and %s\nLeave it out; the programming command is printed."
              .formatted(
                  needsVivado ? "for this board Vivado makes that" : "--sources-only makes none"));
    }
    if (firstSeed < 1 || firstSeed > Integer.MAX_VALUE - MOST_SEEDS) {
      throw new SettingException("--seed must be a small number from 1, got " + firstSeed);
    }
    if (program) {
      design.board().programmer().require();
    }

    BoardBuild build = BoardBuild.start(design, "Made by: " + options.command(), folder);
    BuildReport report = new BuildReport(console, design);
    report.design();
    JsonLine summary = JsonLine.summary().put("top", design.name()).put("folder", folder);
    Path bitstream = folder.resolve(design.bitstream());
    if (sourcesOnly || (needsVivado && Tool.YOSYS.find().isEmpty())) {
      console.println(
          "\nWrote the sources to " + folder + ". The top module is " + design.name() + ".");
    } else if (needsVivado) {
      report.synthesised(synthesise(console, build).cells());
    } else {
      summary
          .put("seed", makeBitstream(console, design, build, report))
          .put("bitstream", bitstream);
      console.println("\nWrote " + bitstream + ".");
    }
    if (needsVivado) {
      Path script = folder.resolve(BoardBuild.VIVADO_SCRIPT);
      summary.put("vivado_script", script);
      console.println(
          "\nFor the bitstream and its timing:\n  vivado -mode batch -source "
              + ShellWords.quote(script.toString()));
    }
    if (needsVivado || !sourcesOnly) {
      load(console, design, bitstream, summary);
    }
    console.emit(summary);
    return 0;
  }

  /** Returns the seed that met timing. */
  private int makeBitstream(Console console, BoardTop design, BoardBuild build, BuildReport report)
      throws IOException {
    Tool.YOSYS.require();
    Family family = design.board().family();
    if (family == Family.ECP5 && !Ecp5Installer.ensure(console)) {
      report.synthesised(synthesise(console, build).cells());
      throw new ToolException(
          "stopped after synthesis, with no bitstream, as the ECP5 tools are missing\nTo get them: "
              + Tool.NEXTPNR_ECP5.installHint());
    }
    family.router().require();
    family.packer().require();

    BoardBuild.Netlist netlist = synthesise(console, build);
    console.note("placing and routing, which can take minutes");
    BoardBuild.Attempt attempt = netlist.route(firstSeed);
    for (int seed = firstSeed + 1; seed < firstSeed + MOST_SEEDS && attempt.isNearMiss(); seed++) {
      console.note(
          "with seed %s %s; trying seed %s"
              .formatted(attempt.seed(), BuildReport.shortfall(attempt), seed));
      attempt = netlist.route(seed);
    }
    report.routed(attempt);
    if (!attempt.meetsTiming()) {
      throw new ToolException(
          "timing fails, so there is no bitstream: %s\nLower --clock or a size. The critical path is in %s"
              .formatted(BuildReport.shortfall(attempt), attempt.log()));
    }
    return attempt.seed();
  }

  private static BoardBuild.Netlist synthesise(Console console, BoardBuild build)
      throws IOException {
    console.note("synthesising");
    return build.synthesise();
  }

  private void load(Console console, BoardTop design, Path bitstream, JsonLine summary) {
    Board board = design.board();
    List<String> words = new ArrayList<>(List.of(board.programmer().command()));
    // A relative name could start with a dash.
    String file = bitstream.toString();
    words.addAll(
        board.programmerArguments(design.part(), file.startsWith("-") ? "./" + file : file));
    summary.put("program", words).put("programmed", program);
    if (program) {
      console.note("running " + ShellWords.join(words));
      board
          .programmer()
          .run(
              folder,
              folder.resolve("program.log"),
              board.programmerArguments(design.part(), design.bitstream()));
      console.println("Programmed the board.");
    } else {
      console.println("To program the board:\n  " + ShellWords.join(words));
    }
    console.println("To check the link:\n  tripwave probe --on " + board.link().address());
  }
}
