package tripwave.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.driver.Links;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.board.BoardBuild;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.Boards;
import tripwave.rtl.internal.synth.Tool;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.internal.Playback;
import tripwave.sim.internal.SimulatedBoard;

/**
 * Synthesises the iCEBreaker's whole KLD top, with its DSPs and single-port RAM, and verifies that
 * netlist word by word, in Yosys's models of the cells, through its UART's pins.
 */
public final class BoardNetlist {
  private static final String PLL = "SB_PLL40_PAD";

  /** Gates simulate too slowly for the time-out of a command. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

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

    short[] iq = KldCase.noise(new SplittableRandom(1), 3000, 400);
    KldSettings settings = new KldSettings(1000, 128, 1, Binning.between(8, -45, 3), 0.5, 0.25);
    KldLog heard = new KldLog(true);
    try (SimulatedBoard board =
            SimulatedBoard.start(
                design, new Verilog(simulated.top(), simulated.ports(), files), Playback.NONE);
        Device device = Device.open(Links.open("serial:" + board.port()), PATIENCE)) {
      KldDetector detector = new KldDevice(device).start(settings, heard);
      detector.accept(iq, 0, iq.length / 2);
      detector.finish();
    }
    KldSizes sizes = ((KldCore) design.core()).sizes();
    assertThat(heard.entries())
        .isNotEmpty()
        .isEqualTo(KldLog.ofModel(new KldCase(sizes, settings, true, iq)));
    System.out.println(heard.entries().size() + " sums, alarms and events equal the model's");
  }
}
