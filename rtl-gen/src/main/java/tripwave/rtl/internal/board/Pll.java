package tripwave.rtl.internal.board;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tripwave.model.SettingException;

/**
 * A vendor's PLL on an oscillator, and the arithmetic that keeps it within the vendor's limits.
 *
 * @param kind which PLL
 * @param inputMegahertz the oscillator's frequency
 */
public record Pll(Kind kind, double inputMegahertz) {
  /** How far from the wanted frequency the nearest possible one may lie. */
  private static final double TOLERANCE = 0.1;

  /** The vendors' PLLs. */
  public enum Kind {
    /** An iCE40's, fed through the fabric. */
    ICE40_CORE,
    /** An iCE40's, where the oscillator is on the PLL's own pin. */
    ICE40_PAD,
    /** An ECP5's. */
    ECP5,
    /** An Artix-7's. */
    ARTIX7
  }

  /**
   * A setting: the oscillator inside runs at the input times {@code multiplier / reference}, and
   * the output at that over {@code divider}.
   */
  record Setting(int reference, int multiplier, int divider) {}

  private record Span(double min, double max) {
    boolean holds(double value) {
      return value >= min && value <= max;
    }
  }

  /** Frequencies are in MHz, for the slowest speed grade. */
  private record Limits(
      int reference, Span multiplier, int divider, Span detector, Span vco, Span output) {
    static Limits of(Kind kind) {
      return switch (kind) {
        case ICE40_CORE, ICE40_PAD ->
            new Limits(
                16,
                new Span(1, 128),
                64,
                new Span(10, 133),
                new Span(533, 1066),
                new Span(16, 275));
        case ECP5 ->
            new Limits(
                128,
                new Span(1, 80),
                128,
                new Span(10, 400),
                new Span(400, 800),
                new Span(10, 400));
        case ARTIX7 ->
            new Limits(
                56,
                new Span(2, 64),
                128,
                new Span(19, 450),
                new Span(800, 1600),
                new Span(10, 464));
      };
    }
  }

  /** Returns the frequency nearest to {@code wanted} that this PLL can make, in MHz. */
  double nearest(double wanted) {
    return output(settingFor(wanted));
  }

  /** Of equally near settings, it takes the fastest phase detector and the most central VCO. */
  Setting settingFor(double wanted) {
    Span vco = Limits.of(kind).vco();
    Comparator<Setting> merit =
        Comparator.<Setting>comparingDouble(s -> Math.rint(1e6 * Math.abs(output(s) - wanted)))
            .thenComparingInt(Setting::reference)
            .thenComparingDouble(s -> Math.abs(2 * vco(s) - vco.min() - vco.max()));
    Setting best =
        settings().stream()
            .min(merit)
            .orElseThrow(
                () ->
                    new SettingException(
                        "this PLL cannot run from " + text(inputMegahertz) + " MHz"));
    if (!(Math.abs(output(best) - wanted) <= TOLERANCE * wanted)) {
      throw new SettingException(
          "the PLL cannot make %s MHz from %s MHz\nThe nearest is %sM."
              .formatted(text(wanted), text(inputMegahertz), text(output(best))));
    }
    return best;
  }

  double vco(Setting setting) {
    return inputMegahertz * setting.multiplier() / setting.reference();
  }

  double output(Setting setting) {
    return vco(setting) / setting.divider();
  }

  /** Returns a frequency as people write it. */
  static String text(double megahertz) {
    return new BigDecimal(megahertz, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private List<Setting> settings() {
    Limits limits = Limits.of(kind);
    List<Setting> legal = new ArrayList<>();
    for (int reference = 1; reference <= limits.reference(); reference++) {
      if (!limits.detector().holds(inputMegahertz / reference)) {
        continue;
      }
      for (int multiplier = 1; multiplier <= limits.multiplier().max(); multiplier++) {
        for (int divider = 1; divider <= limits.divider(); divider++) {
          Setting setting = new Setting(reference, multiplier, divider);
          if (limits.multiplier().holds(multiplier)
              && limits.vco().holds(vco(setting))
              && limits.output().holds(output(setting))
              && canBeWired(setting)) {
            legal.add(setting);
          }
        }
      }
    }
    return legal;
  }

  private boolean canBeWired(Setting setting) {
    return switch (kind) {
      case ICE40_CORE, ICE40_PAD ->
          setting.divider() > 1 && Integer.bitCount(setting.divider()) == 1;
      // The loop is closed through the output, so its divider is part of the multiplier.
      case ECP5 -> setting.multiplier() % setting.divider() == 0;
      case ARTIX7 -> true;
    };
  }
}
