package tripwave.rtl.internal.kind;

import java.util.Map;
import tripwave.rtl.internal.shell.ShellSizes;

/**
 * How a core fits an FPGA together with the shell.
 *
 * @param sizes those that differ from the standard ones
 * @param shell the shell around it
 * @param megahertz a clock that it meets there
 */
public record Fit(Map<String, Integer> sizes, ShellSizes shell, double megahertz) {
  /** For an ECP5 or an Artix-7. */
  static final Fit ROOMY = new Fit(Map.of(), ShellSizes.DEFAULT, 100);

  static Fit onUp5k(Map<String, Integer> sizes) {
    return new Fit(sizes, new ShellSizes(512), 36);
  }

  static Fit onHx8k(Map<String, Integer> sizes) {
    return new Fit(sizes, new ShellSizes(512), 96);
  }
}
