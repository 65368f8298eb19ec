package tripwave.cli.generate;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Option;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.kld.KldCore;

/** The sizes that are fixed when a core is generated. */
public final class CoreOptions {
  /** The cores that there are. */
  public enum Kind {
    KLD,
    ICA,
    BOCD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<String, Integer> given = new LinkedHashMap<>();

  /** For picocli; no size is given. */
  public CoreOptions() {}

  @Option(
      names = "--sample-bits",
      paramLabel = "N",
      description = "Bits in each of I and Q, 8 to 16.")
  void sampleBits(int bits) {
    given.put("--sample-bits", bits);
  }

  @Option(
      names = "--bins",
      paramLabel = "N",
      description = "The most bins: 4 to 64 for kld, 8 to 1024 for ica.")
  void bins(int bins) {
    given.put("--bins", bins);
  }

  @Option(names = "--max-window", paramLabel = "N", description = "kld: the longest window.")
  void maxWindow(int samples) {
    given.put("--max-window", samples);
  }

  @Option(names = "--max-period", paramLabel = "N", description = "kld: the longest period.")
  void maxPeriod(int samples) {
    given.put("--max-period", samples);
  }

  @Option(
      names = "--count-bits",
      paramLabel = "N",
      description = "ica: bits in a counter, 8 to 30.")
  void countBits(int bits) {
    given.put("--count-bits", bits);
  }

  @Option(
      names = "--cap",
      paramLabel = "N",
      description = "bocd: the longest run length, 16 to 256.")
  void cap(int length) {
    given.put("--cap", length);
  }

  @Option(
      names = "--models",
      paramLabel = "N",
      description = "bocd: how many series share the core, up to 128.")
  void models(int models) {
    given.put("--models", models);
  }

  @Option(names = "--data-bits", paramLabel = "N", description = "bocd: bits in a datum, 8 to 16.")
  void dataBits(int bits) {
    given.put("--data-bits", bits);
  }

  @Option(
      names = "--timer",
      description = "bocd: add an interval timer, for half as many sub-bands as models.")
  void timer(boolean wanted) {
    if (wanted) {
      given.put("--timer", 1);
    }
  }

  /** Returns the default core of a kind, with the sizes that were given. */
  public Core core(Kind kind) {
    return resized(
        switch (kind) {
          case KLD -> new KldCore(KldSizes.DEFAULT);
          case ICA -> new IcaCore(IcaSizes.DEFAULT);
          case BOCD -> new BocdCore(BocdSizes.DEFAULT);
        });
  }

  /** Returns {@code base} with the sizes that were given. Throws if one is not its own. */
  public Core resized(Core base) {
    Map<String, Integer> unused = new LinkedHashMap<>(given);
    Core core = base;
    if (base instanceof KldCore kld) {
      KldSizes sizes = kld.sizes();
      core =
          new KldCore(
              new KldSizes(
                  take(unused, "--sample-bits", sizes.sampleBits()),
                  take(unused, "--bins", sizes.maxBins()),
                  take(unused, "--max-window", sizes.maxWindow()),
                  take(unused, "--max-period", sizes.maxPeriod())));
    } else if (base instanceof IcaCore ica) {
      IcaSizes sizes = ica.sizes();
      core =
          new IcaCore(
              new IcaSizes(
                  take(unused, "--sample-bits", sizes.sampleBits()),
                  take(unused, "--bins", sizes.maxBins()),
                  take(unused, "--count-bits", sizes.countBits())));
    }
    if (base instanceof BocdCore bocd) {
      BocdSizes sizes = bocd.sizes();
      core =
          new BocdCore(
              new BocdSizes(
                  take(unused, "--cap", sizes.cap()),
                  take(unused, "--models", sizes.models()),
                  take(unused, "--data-bits", sizes.dataBits()),
                  take(unused, "--timer", sizes.timer() ? 1 : 0) == 1));
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "the "
              + base.name()
              + " core has no "
              + String.join(" or ", unused.keySet())
              + "\nLeave it out.");
    }
    return core;
  }

  /** Returns the given flags as they would be typed, each after a space. */
  public String flags() {
    StringBuilder flags = new StringBuilder();
    given.forEach(
        (flag, value) ->
            flags.append(' ').append(flag).append(flag.equals("--timer") ? "" : " " + value));
    return flags.toString();
  }

  private static int take(Map<String, Integer> unused, String flag, int otherwise) {
    return Objects.requireNonNullElse(unused.remove(flag), otherwise);
  }
}
