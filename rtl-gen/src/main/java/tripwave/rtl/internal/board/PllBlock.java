package tripwave.rtl.internal.board;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.Locale;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Primitive;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * An instance of a vendor's PLL.
 *
 * @param clock its output
 * @param locked whether that is steady; it belongs to no clock
 */
record PllBlock(Value clock, Value locked) {
  /** The phase detector's frequencies, in MHz, at which an iCE40 needs its next loop filter. */
  private static final List<Integer> ICE40_FILTER_STEPS = List.of(17, 26, 44, 66, 101);

  /** Builds a PLL that runs while {@code reset} is clear. */
  static PllBlock build(
      Component top, String name, Pll pll, double megahertz, Value input, Value reset) {
    Pll.Setting setting = pll.settingFor(megahertz);
    return switch (pll.kind()) {
      case ICE40_CORE ->
          ice40(
              top.primitive("SB_PLL40_CORE", name).input("REFERENCECLK", input),
              pll,
              setting,
              reset);
      case ICE40_PAD ->
          ice40(
              top.primitive("SB_PLL40_PAD", name).input("PACKAGEPIN", input), pll, setting, reset);
      case ECP5 -> {
        Primitive block = ecp5(top, name, setting, input, reset);
        Value clock = bit(block, "CLKOP");
        block.input("CLKFB", clock);
        bit(block, "CLKOS");
        yield new PllBlock(clock, bit(block, "LOCK"));
      }
      case ARTIX7 -> artix7(top, name, pll, setting, input, reset);
    };
  }

  /**
   * Builds an ECP5's PLL whose clock has its input's frequency, and reaches the registers early.
   * The loop runs through a clock tree like the output's, which cancels that tree's delay.
   *
   * @param lead by how much the clock leads the PLL's input, as a share of its period
   */
  static PllBlock leading(
      Component top, String name, double megahertz, double lead, Value input, Value reset) {
    Pll.Setting setting = new Pll(Pll.Kind.ECP5, megahertz).settingFor(megahertz);
    // A lead is a lag of the rest of the period, which is counted in eighths of the VCO's.
    long lag = Math.round((1 - lead) * 8 * setting.divider());
    Primitive block =
        ecp5(top, name, setting, input, reset)
            .parameter("CLKOS_ENABLE", "\"ENABLED\"")
            .parameter("CLKOS_DIV", Integer.toString(setting.divider()))
            .parameter("CLKOS_CPHASE", Long.toString(setting.divider() - 1 + lag / 8))
            .parameter("CLKOS_FPHASE", Long.toString(lag % 8));
    block.input("CLKFB", ecp5Tree(top, name + "_loop", bit(block, "CLKOP")));
    return new PllBlock(ecp5Tree(top, name + "_tree", bit(block, "CLKOS")), bit(block, "LOCK"));
  }

  private static PllBlock ice40(Primitive block, Pll pll, Pll.Setting setting, Value reset) {
    double detector = pll.inputMegahertz() / setting.reference();
    long filter = 1 + ICE40_FILTER_STEPS.stream().filter(step -> detector >= step).count();
    block
        .parameter("FEEDBACK_PATH", "\"SIMPLE\"")
        .parameter("DIVR", "4'd" + (setting.reference() - 1))
        .parameter("DIVF", "7'd" + (setting.multiplier() - 1))
        .parameter("DIVQ", "3'd" + Integer.numberOfTrailingZeros(setting.divider()))
        .parameter("FILTER_RANGE", "3'd" + filter)
        .input("RESETB", reset.not())
        .input("BYPASS", constant(0));
    return new PllBlock(bit(block, "PLLOUTGLOBAL"), bit(block, "LOCK"));
  }

  /** The attributes set the loop filter, as ecppll does. Left out, nextpnr would write zeros. */
  private static Primitive ecp5(
      Component top, String name, Pll.Setting setting, Value input, Value reset) {
    return top.primitive("EHXPLLL", name)
        .attribute("ICP_CURRENT", 12)
        .attribute("LPF_RESISTOR", 8)
        .attribute("MFG_ENABLE_FILTEROPAMP", 1)
        .attribute("MFG_GMCREF_SEL", 2)
        .parameter("FEEDBK_PATH", "\"CLKOP\"")
        .parameter("PLLRST_ENA", "\"ENABLED\"")
        .parameter("CLKI_DIV", Integer.toString(setting.reference()))
        .parameter("CLKFB_DIV", Integer.toString(setting.multiplier() / setting.divider()))
        .parameter("CLKOP_DIV", Integer.toString(setting.divider()))
        .parameter("CLKOP_CPHASE", Integer.toString(setting.divider() - 1))
        .input("CLKI", input)
        .input("RST", reset)
        .input("STDBY", constant(0));
  }

  private static Value ecp5Tree(Component top, String name, Value clock) {
    return bit(top.primitive("DCCA", name).input("CLKI", clock).input("CE", constant(1)), "CLKO");
  }

  /** A buffer in the loop, like the one on the output, cancels the delay of the clock tree. */
  private static PllBlock artix7(
      Component top, String name, Pll pll, Pll.Setting setting, Value input, Value reset) {
    Primitive block =
        top.primitive("PLLE2_BASE", name)
            .parameter(
                "CLKIN1_PERIOD", String.format(Locale.ROOT, "%.3f", 1000 / pll.inputMegahertz()))
            .parameter("DIVCLK_DIVIDE", Integer.toString(setting.reference()))
            .parameter("CLKFBOUT_MULT", Integer.toString(setting.multiplier()))
            .parameter("CLKOUT0_DIVIDE", Integer.toString(setting.divider()))
            .input("CLKIN1", input)
            .input("RST", reset)
            .input("PWRDWN", constant(0));
    block.input("CLKFBIN", buffered(top, name + "_loop", bit(block, "CLKFBOUT")));
    return new PllBlock(buffered(top, name + "_tree", bit(block, "CLKOUT0")), bit(block, "LOCKED"));
  }

  private static Value buffered(Component top, String name, Value clock) {
    return bit(top.primitive("BUFG", name).input("I", clock), "O");
  }

  private static Value bit(Primitive block, String port) {
    return block.output(port, Range.BIT, Clock.ASYNCHRONOUS);
  }
}
