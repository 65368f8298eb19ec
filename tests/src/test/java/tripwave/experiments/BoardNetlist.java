package tripwave.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import tripwave.cosim.KldCase;
import tripwave.detect.Recordings;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.board.BoardBuild;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.Boards;
import tripwave.rtl.internal.synth.Tool;
import tripwave.sim.internal.Playback;
import tripwave.sim.internal.SimulatedBoard;
import tripwave.support.Cli;

/**
 * Synthesises the iCEBreaker's whole KLD top, with its DSPs and single-port RAM, and runs {@code
 * detect --verify} on that netlist, in Yosys's models of the cells, through its UART's pins.
 */
public final class BoardNetlist {
  private static final String PLL = "SB_PLL40_PAD";

  private BoardNetlist() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "netlists", "icebreaker"));
    BoardTop design = BoardTop.of(Boards.named("icebreaker"), "kld");
    System.out.println(BoardBuild.start(design, "", folder).synthesise().cells());
    Tool.YOSYS.run(
        folder,
        folder.resolve("export.log"),
        List.of(
            "-p",
            "read_json netlist.json; splitnets; opt_clean -purge; write_verilog -noattr netlist.v; write_file cells.v +/ice40/cells_sim.v"));
    Verilog simulated = design.simulated();
    Map<String, String> files =
        Map.of(
            "cells.v",
            "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n"
                + Files.readString(folder.resolve("cells.v")).replace(PLL, PLL + "_UNUSED"),
            "pll.v",
            simulated.files().get(PLL + ".v"),
            "stand_in.v",
            simulated.files().get("tw_pll_stand_in.v"),
            "netlist.v",
            Files.readString(folder.resolve("netlist.v")));

    Path capture =
        Recordings.write(
            folder.resolve("noise.cs8"), KldCase.noise(new SplittableRandom(1), 5000, 700));
    try (SimulatedBoard board =
        SimulatedBoard.start(
            design, new Verilog(simulated.top(), simulated.ports(), files), Playback.NONE)) {
      Cli run =
          Cli.run(
              "detect",
              capture,
              "--period=1000",
              "--window=128",
              "--threshold=0.5",
              "--decimate=1",
              "--verify",
              "--on=serial:" + board.port());
      System.out.println(run.succeeded().out());
    }
  }
}
