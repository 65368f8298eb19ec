package tripwave.rtl.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import tripwave.rtl.ToolException;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.internal.synth.Routing;

/**
 * One clock of a routed board.
 *
 * @param clock {@code core}, {@code fifo} for the FTDI chip's, or {@code adc} for the converter's
 * @param megahertz what it runs at
 * @param fmax the most that it could run at, in MHz
 */
public record Timing(String clock, double megahertz, double fmax) {
  /** Returns whether the clock is met. */
  public boolean isMet() {
    return fmax >= megahertz;
  }

  /** Returns each clock of a design. One that nextpnr did not time is an error, never a pass. */
  static List<Timing> of(BoardTop design, Routing routing) {
    List<Timing> clocks = new ArrayList<>();
    Predicate<String> isChipClock = net -> net.contains("ft_clk") || net.contains("ft_pll");
    Predicate<String> isConverter = net -> net.contains("adc_clk");
    clocks.add(of("core", design.megahertz(), routing, isChipClock.or(isConverter).negate()));
    if (design.core() instanceof AdcCore) {
      clocks.add(of("adc", design.converterMegahertz(), routing, isConverter));
    }
    if (design.board().link() instanceof HostLink.Fifo) {
      clocks.add(of("fifo", HostLink.Fifo.MEGAHERTZ, routing, isChipClock));
    }
    return clocks;
  }

  private static Timing of(
      String clock, double megahertz, Routing routing, Predicate<String> nets) {
    double fmax =
        routing.megahertz().entrySet().stream()
            .filter(entry -> nets.test(entry.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .min()
            .orElseThrow(
                () -> new ToolException("nextpnr gave no frequency for the " + clock + " clock"));
    return new Timing(clock, megahertz, fmax);
  }
}
