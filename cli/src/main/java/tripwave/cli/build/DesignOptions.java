package tripwave.cli.build;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.generate.CoreOptions;
import tripwave.rtl.internal.board.Board;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.Boards;
import tripwave.rtl.internal.synth.Part;

/** The options that say what goes into the FPGA. */
public final class DesignOptions {
  /** No PLL goes this low, so a smaller number is in MHz. */
  private static final double LEAST_HERTZ = 10_000;

  /** For the help text. */
  static final class BoardNames implements Iterable<String> {
    private final List<String> names = Boards.names();

    @Override
    public Iterator<String> iterator() {
      return names.iterator();
    }
  }

  @Parameters(
      paramLabel = "CORE",
      arity = "0..1",
      completionCandidates = CoreOptions.Names.class,
      description = "Which core: ${COMPLETION-CANDIDATES}. Default: kld.")
  private String core = "kld";

  @Option(
      names = "--board",
      required = true,
      paramLabel = "NAME",
      completionCandidates = BoardNames.class,
      description = "Which board: ${COMPLETION-CANDIDATES}.")
  private String boardName = "";

  @Option(
      names = "--part",
      paramLabel = "FPGA",
      description = "ulx3s: 85F (default), 45F, 25F or 12F. litefury: 100T (default) or 200T.")
  private @Nullable String partName;

  @Option(
      names = "--clock",
      paramLabel = "HZ",
      description = "The core's clock, such as 48M. The PLL comes as near as it can.")
  private @Nullable Double clock;

  @Option(names = "--baud", paramLabel = "N", description = "The UART's rate (default 3M).")
  private @Nullable Integer baud;

  @Mixin private CoreOptions sizes;

  /** For picocli. */
  public DesignOptions() {}

  /** Returns the design: sized to the part, and then as the options say. */
  public BoardTop design() {
    Board board = Boards.named(boardName);
    if (baud != null) {
      board = board.atBaud(baud);
    }
    Part part = partName == null ? board.parts().get(0) : board.part(partName);
    BoardTop design = BoardTop.of(board, part, core, sizes.given());
    return clock == null ? design : design.withClock(clock < LEAST_HERTZ ? clock : clock / 1e6);
  }

  /** Returns the command that makes the same design. It has no folder, nor any text as typed. */
  String command() {
    BoardTop design = design();
    return "tripwave build "
        + design.core().name()
        + " --board "
        + design.board().name()
        + (partName == null ? "" : " --part " + design.part().name())
        + (clock == null ? "" : " --clock " + Units.number(design.megahertz(), 6) + "M")
        + (baud == null ? "" : " --baud " + baud)
        + sizes.flags();
  }
}
