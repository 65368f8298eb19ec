package tripwave.rtl.internal.board;

import java.util.Map;
import java.util.TreeMap;
import tripwave.model.SettingException;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.kind.CoreKind;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.rtl.internal.kind.Fit;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.monitor.MonitorCore;

/**
 * All that goes into a board's FPGA.
 *
 * @param board the board
 * @param part which of its FPGAs
 * @param core the detector
 * @param shell the sizes of the shell around it
 * @param megahertz the core's clock, which becomes the nearest that the board can make
 */
public record BoardTop(Board board, Part part, Core core, ShellSizes shell, double megahertz) {
  /** A monitor and a ring fill half an 85F's block RAM, which is slow and then lies far away. */
  private static final double CROWDED_MEGAHERTZ = 75;

  /** Settles the clock, or throws if the board can make none near it. */
  public BoardTop {
    Pll pll = board.pll();
    if (pll != null) {
      megahertz = pll.nearest(megahertz);
    } else if (megahertz != HostLink.Pcie.MEGAHERTZ) {
      throw new SettingException(
          "the %s's clock comes from PCIe, and is fixed at %s MHz\nLeave the clock out."
              .formatted(board.title(), Pll.text(HostLink.Pcie.MEGAHERTZ)));
    }
  }

  /** Returns a core, by its name, sized and clocked for the board's default FPGA. */
  public static BoardTop of(Board board, String core) {
    return of(board, board.parts().get(0), core);
  }

  /** Returns a core, by its name, sized and clocked for one of the board's FPGAs. */
  public static BoardTop of(Board board, Part part, String core) {
    return of(board, part, core, Map.of());
  }

  /** Likewise, with the given sizes in place of those that suit the FPGA. */
  public static BoardTop of(Board board, Part part, String core, Map<String, Integer> given) {
    CoreKind kind = CoreKinds.named(core);
    Fit fit = kind.fit(part);

    double megahertz = board.pll() == null ? HostLink.Pcie.MEGAHERTZ : fit.megahertz();
    Core sized = kind.core(part, given);
    if (board.pll() != null && sized instanceof AdcCore adc && adc.inner() instanceof MonitorCore) {
      megahertz = Math.min(megahertz, CROWDED_MEGAHERTZ);
    }
    return new BoardTop(board, part, sized, fit.shell(), megahertz);
  }

  /** Returns this design with another core. */
  public BoardTop withCore(Core other) {
    return new BoardTop(board, part, other, shell, megahertz);
  }

  /** Returns this design with the clock nearest to {@code wanted} MHz. */
  public BoardTop withClock(double wanted) {
    return new BoardTop(board, part, core, shell, wanted);
  }

  /** Returns the pin file, with a converter's pins if there is one. */
  String constraints(Verilog verilog) {
    if (!(core instanceof AdcCore)) {
      return board.constraints();
    }
    String file = "/constraints/" + board.constraintsName().replace(".", "-adc.");
    if (BoardTop.class.getResource(file) == null) {
      throw new SettingException(
          "the "
              + board.title()
              + " has no pins for a converter\nChoose ulx3s or icebreaker, or use `tripwave generate`.");
    }
    String pins = Pins.only(verilog.ports(), BundledFiles.of(file));
    if (!pins.contains("adc_data[" + (verilog.widthOf("adc_data") - 1) + "]")) {
      throw new SettingException(
          "the %s has too few pins for a bus of %d bits\nGive `adcLayout` interleaved, or fewer `adcBits`."
              .formatted(board.title(), verilog.widthOf("adc_data")));
    }
    String clock =
        board.family() == Family.ICE40
            ? "set_frequency adc_clk %s\n"
            : "FREQUENCY PORT \"adc_clk\" %s MHZ;\n";
    return board.constraints() + pins + "\n" + clock.formatted(Pll.text(converterMegahertz()));
  }

  /**
   * Returns the converter's clock that timing is held to. It brings a sample for each of the
   * core's.
   */
  double converterMegahertz() {
    return core instanceof AdcCore adc && adc.bus().layout() == AdcBus.Layout.INTERLEAVED
        ? 2 * megahertz
        : megahertz;
  }

  /** Returns the name of the top module. */
  public String name() {
    return "tw_" + kind();
  }

  /** Returns the name of the bitstream's file. */
  public String bitstream() {
    return name() + "." + board.family().bitstreamExtension();
  }

  /**
   * Returns the Verilog, which needs the vendor's blocks.
   *
   * @param origin a line for each file's header, saying how to make it again
   */
  public Verilog verilog(String origin) {
    Design design = new Design(part.fabric());
    if (core instanceof AdcCore && part.family() == Family.ICE40) {
      design.spareRegisters();
    }
    String description =
        "%s (%s): %s MHz, %s.\n%s"
            .formatted(
                board.title(), part.name(), Pll.text(megahertz), board.link(), core.description());
    TopModule.build(design.outside().child("top", kind(), description), this);
    return design.elaborate(core.name(), origin);
  }

  /**
   * Returns the Verilog with stand-ins for the vendor's blocks. A PLL's stand-in passes its input
   * on, so each cycle of {@code clk_in} is one clock of the core.
   */
  public Verilog simulated() {
    Verilog real = verilog("");
    Map<String, String> files = new TreeMap<>(real.files());
    files.putAll(StandIns.of(real));
    return new Verilog(real.top(), real.ports(), files);
  }

  private String kind() {
    return core.name() + "_" + board.name().replace('-', '_');
  }
}
