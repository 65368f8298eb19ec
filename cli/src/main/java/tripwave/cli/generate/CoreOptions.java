package tripwave.cli.generate;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Option;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.Core;
import tripwave.rtl.kld.KldCore;

/** The sizes that are fixed when a core is generated. */
public final class CoreOptions {
  /** The cores that there are. */
  public enum Kind {
    KLD;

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

  @Option(names = "--bins", paramLabel = "N", description = "The most bins: 4 to 64 for kld.")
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

  /** Returns the default core of a kind, with the sizes that were given. */
  public Core core(Kind kind) {
    return resized(
        switch (kind) {
          case KLD -> new KldCore(KldSizes.DEFAULT);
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
  String flags() {
    StringBuilder flags = new StringBuilder();
    given.forEach((flag, value) -> flags.append(' ').append(flag).append(' ').append(value));
    return flags.toString();
  }

  private static int take(Map<String, Integer> unused, String flag, int otherwise) {
    return Objects.requireNonNullElse(unused.remove(flag), otherwise);
  }
}
