package tripwave.cli.detect.kld;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Extent;
import tripwave.cli.detect.Session;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;

/**
 * What the flags ask for, checked before any sample is read. Lengths count input samples, and what
 * is null is left to the profile or to learning.
 *
 * @param period {@link #ADJACENT} for {@code --period none}
 * @param range the span of the bins, in the levels of the input's words
 * @param saved the profile
 */
record Wishes(
    @Nullable Long period,
    @Nullable Long window,
    @Nullable Integer decimation,
    @Nullable Integer bins,
    @Nullable Range range,
    @Nullable Double threshold,
    Metric metric,
    boolean rising,
    @Nullable Plan saved) {
  static final long ADJACENT = 0;
  static final long LONGEST = (long) Planner.MOST_DELAY * KldSettings.MAX_DECIMATION;

  record Range(double lowDb, double highDb) {
    static Range of(Binning binning) {
      return new Range(binning.edgeDb(0), binning.edgeDb(binning.bins()));
    }

    Binning split(int bins) {
      return Binning.between(bins, lowDb, highDb);
    }
  }

  static Wishes of(KldMethod flags, Session session) {
    Plan saved = session.profile().map(KldProfile::read).orElse(null);
    Integer decimation = flags.decimation;
    if (decimation != null && (decimation < 1 || decimation > KldSettings.MAX_DECIMATION)) {
      throw new IllegalArgumentException(
          "--decimate must be from 1 to " + KldSettings.MAX_DECIMATION + ", got " + decimation);
    }
    return new Wishes(
        period(flags.period, session.rate()),
        flags.window == null ? null : length(flags.window, session.rate(), "--window"),
        decimation,
        session.tuning().bins(2, KldSizes.LARGEST.maxBins()),
        flags.binRange == null ? null : range(flags.binRange, session.capture().gainDb()),
        session.tuning().threshold(),
        Objects.requireNonNullElse(flags.metric, saved == null ? Metric.KLD : saved.metric()),
        Objects.requireNonNullElse(flags.rising, saved != null && saved.rising()),
        saved);
  }

  /** Returns how many bins a simulated core must have. */
  int mostBins(Session session) {
    if (session.tuning().autoBins()) {
      return KldSizes.LARGEST.maxBins();
    }
    return bins != null ? bins : saved != null ? saved.settings().binning().bins() : 0;
  }

  /** Returns how long a window a simulated core must hold. */
  int longestWindow() {
    long samples = window != null ? window : saved != null ? saved.window() : 0;
    return (int) Math.min(Integer.MAX_VALUE, samples / (decimation != null ? decimation : 1));
  }

  private static @Nullable Long period(@Nullable String text, double rate) {
    return switch (text == null ? "auto" : text.toLowerCase(Locale.ROOT)) {
      case "auto" -> null;
      case "none" -> ADJACENT;
      default ->
          length(parsed("--period", Objects.requireNonNull(text), Extent::parse), rate, "--period");
    };
  }

  private static <T> T parsed(String flag, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(flag + ": " + e.getMessage(), e);
    }
  }

  private static long length(Extent extent, double rate, String flag) {
    long samples = extent.count(rate, flag);
    if (samples < 2 || samples > LONGEST) {
      throw new IllegalArgumentException(
          flag + " must be from 2 to " + LONGEST + " samples, got " + samples);
    }
    return samples;
  }

  private static Range range(String text, double gainDb) {
    List<Double> ends =
        Arrays.stream(text.split(":", -1))
            .map(end -> parsed("--bin-range", end, Units::parseNumber))
            .toList();
    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
      throw new IllegalArgumentException(
          "--bin-range needs two rising powers in dBFS, such as -50:-5, got '" + text + "'");
    }
    return new Range(ends.get(0) + gainDb, ends.get(1) + gainDb);
  }
}
