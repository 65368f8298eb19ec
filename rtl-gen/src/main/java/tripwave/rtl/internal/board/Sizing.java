package tripwave.rtl.internal.board;

import tripwave.model.SettingException;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.kld.KldCore;

/**
 * A core that fits a part together with the shell, and a clock that it meets there.
 *
 * @param core the core
 * @param shell the shell around it
 * @param megahertz the clock to ask of the PLL
 */
record Sizing(Core core, ShellSizes shell, double megahertz) {
  private static final ShellSizes SMALL_SHELL = new ShellSizes(512);
  private static final ShellSizes LEAST_SHELL = new ShellSizes(256);

  static Sizing of(Part part, String core) {
    return switch (core) {
      case "kld" -> kld(part);
      case "ica" -> ica(part);
      case "bocd" -> bocd(part);
      default -> throw new SettingException("there is no core '" + core + "'");
    };
  }

  private static Sizing kld(Part part) {
    if (part.equals(Part.UP5K)) {
      // With 16 bins it fills 93% of the part, and the placer stalls.
      return new Sizing(new KldCore(new KldSizes(8, 8, 255, 65_536)), SMALL_SHELL, 36);
    }
    if (part.equals(Part.HX8K)) {
      return new Sizing(new KldCore(new KldSizes(8, 16, 255, 8192)), SMALL_SHELL, 96);
    }
    if (part.family() == Family.ECP5) {
      // Each table then has no slow multiplexer behind its block RAM.
      return new Sizing(new KldCore(new KldSizes(16, 16, 4095, 65_536)), ShellSizes.DEFAULT, 100);
    }
    return new Sizing(new KldCore(KldSizes.DEFAULT), ShellSizes.DEFAULT, 100);
  }

  private static Sizing ica(Part part) {
    if (part.equals(Part.UP5K)) {
      return new Sizing(new IcaCore(new IcaSizes(8, 64, 30)), SMALL_SHELL, 36);
    }
    if (part.equals(Part.HX8K)) {
      return new Sizing(new IcaCore(new IcaSizes(8, 64, 30)), SMALL_SHELL, 96);
    }
    return new Sizing(new IcaCore(IcaSizes.DEFAULT), ShellSizes.DEFAULT, 100);
  }

  private static Sizing bocd(Part part) {
    if (part.equals(Part.UP5K)) {
      return new Sizing(new BocdCore(new BocdSizes(32, 2, 8, false)), LEAST_SHELL, 36);
    }
    if (part.equals(Part.HX8K)) {
      return new Sizing(new BocdCore(new BocdSizes(64, 4, 16, false)), SMALL_SHELL, 96);
    }
    return new Sizing(new BocdCore(BocdSizes.DEFAULT), ShellSizes.DEFAULT, 100);
  }
}
