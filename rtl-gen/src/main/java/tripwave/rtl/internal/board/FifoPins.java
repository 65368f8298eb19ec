package tripwave.rtl.internal.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tripwave.rtl.ToolException;
import tripwave.rtl.internal.synth.Delays;
import tripwave.rtl.internal.synth.Delays.Check;
import tripwave.rtl.internal.synth.Delays.Span;
import tripwave.rtl.internal.synth.Ecp5Tools;
import tripwave.rtl.internal.synth.Family;

/**
 * Holds the FT245 pins of a routed ECP5 to the chip's data sheet, which nextpnr cannot do. Times
 * are in nanoseconds from the edge of the chip's clock. docs/boards.md says where each is from.
 */
final class FifoPins {
  /** By how much of a period the PLL's clock leads its input. That undoes the clock's way in. */
  static final double LEAD = 0.125;

  private static final double PERIOD = 1000 / HostLink.Fifo.MEGAHERTZ;

  // The chip: the worse of the FT232H and the FT2232H.
  private static final Span CHIP_OUTPUT = new Span(0, 9);
  private static final Check CHIP_INPUT = new Check(8, 0);

  // LVCMOS33 pads at speed grade 6, from Project Trellis. The SDF leaves pads out.
  private static final Span INPUT_PAD = new Span(0.99, 1.14);
  private static final Span OUTPUT_PAD = new Span(1.988, 2.674);
  private static final Span ENABLE_PAD = new Span(2.203, 3.023);

  // Allowances, for what nextpnr has no figure for.
  private static final Span INPUT_DELAY = new Span(1.5, 4);
  private static final Check INPUT_REGISTER = new Check(1, 1);
  private static final Span OUTPUT_REGISTER = new Span(0.3, 1.5);
  private static final Span PHASE_ERROR_AND_TRACES = new Span(-0.5, 0.5);

  private static final String PAD = "$tr_io/";
  private static final String IO_CELL = "$tr_io$IOL/";
  private static final List<String> DATA =
      IntStream.range(0, 8).mapToObj(n -> "ft_data[" + n + "]").toList();

  private final Delays delays;
  private final Span clock;
  private final Map<String, PinMargin> worst = new LinkedHashMap<>();

  /**
   * nextpnr counts a clock tree as no time. That does no harm, since one lies in the PLL's loop.
   */
  private FifoPins(Delays delays) {
    this.delays = delays;
    this.clock =
        INPUT_PAD
            .plus(between("ft_clk" + PAD + "O", "u_ft_pll/CLKI"))
            .plus(between("u_ft_pll/CLKOS", "ft_wr_n" + IO_CELL + "CLK"))
            .minus(between("u_ft_pll/CLKOP", "u_ft_pll/CLKFB"))
            .minus(new Span(LEAD * PERIOD, LEAD * PERIOD))
            .plus(PHASE_ERROR_AND_TRACES);
  }

  /** Returns whether a board has such a bus, and a router that gives its delays. */
  static boolean areOn(Board board) {
    return board.link() instanceof HostLink.Fifo && board.family() == Family.ECP5;
  }

  /** Returns the worst margin of each check. A pin with no path is an error, never a pass. */
  static List<PinMargin> margins(Delays delays) {
    FifoPins pins = new FifoPins(delays);
    List.of("ft_rxf_n", "ft_txe_n").forEach(pins::checkFlag);
    for (String pin : DATA) {
      Span wire = pins.between(pin + PAD + "O", pin + IO_CELL + "PADDI");
      pins.checkInput(pin, wire.plus(INPUT_DELAY), INPUT_REGISTER);
      pins.checkRegisteredOutput(pin);
      require(delays.to(pin + PAD + "T"), pin)
          .forEach((source, path) -> pins.checkOutput(pin, path.plus(ENABLE_PAD)));
    }
    List.of("ft_rd_n", "ft_wr_n", "ft_oe_n").forEach(pins::checkRegisteredOutput);
    return new ArrayList<>(pins.worst.values());
  }

  /** A flag steers what the next edge does, so it passes through logic before any register. */
  private void checkFlag(String pin) {
    require(delays.from(pin + PAD + "O"), pin)
        .forEach(
            (end, path) ->
                checkInput(pin, path, delays.checkAt(end).orElseThrow(() -> untimed(end))));
  }

  private void checkInput(String pin, Span path, Check register) {
    Span changes = CHIP_OUTPUT.plus(INPUT_PAD).plus(path).minus(clock);
    note("input", pin, changes, register);
  }

  private void checkRegisteredOutput(String pin) {
    Span wire = between(pin + IO_CELL + "IOLDO", pin + PAD + "IOLDO");
    checkOutput(pin, OUTPUT_REGISTER.plus(wire).plus(OUTPUT_PAD));
  }

  private void checkOutput(String pin, Span path) {
    note("output", pin, clock.plus(path), CHIP_INPUT);
  }

  /** Judges a signal that changes within a span after the edge of the register that takes it. */
  private void note(String direction, String pin, Span changes, Check register) {
    note(new PinMargin(direction + " setup", pin, PERIOD - register.setup() - changes.most()));
    note(new PinMargin(direction + " hold", pin, changes.least() - register.hold()));
  }

  private void note(PinMargin margin) {
    worst.merge(margin.check(), margin, (a, b) -> a.nanoseconds() <= b.nanoseconds() ? a : b);
  }

  private Span between(String source, String sink) {
    Span path = delays.to(sink).get(source);
    if (path == null) {
      throw untimed(sink);
    }
    return path;
  }

  private static Map<String, Span> require(Map<String, Span> paths, String pin) {
    if (paths.isEmpty()) {
      throw untimed(pin);
    }
    return paths;
  }

  private static ToolException untimed(String port) {
    return new ToolException(
        "nextpnr gave no delay for %s, so the FIFO chip's pins cannot be timed\nUse %s."
            .formatted(port, Ecp5Tools.PACKAGE));
  }
}
