package tripwave.analysis.internal.detect.kld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.model.SettingException;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;

/**
 * What the caller asks for, checked before any sample is read. Lengths count input samples, and
 * what is null is left to the profile or to learning.
 *
 * @param period {@link #ADJACENT} for adjacent windows
 * @param range the span of the bins, in the levels of the input's words
 * @param saved the profile
 */
record KldRequest(
    @Nullable Long period,
    @Nullable Long window,
    @Nullable Integer decimation,
    @Nullable Integer bins,
    @Nullable Range range,
    @Nullable Double threshold,
    Metric metric,
    boolean rising,
    @Nullable KldPlan saved) {
  static final long ADJACENT = 0;
  static final long LONGEST = (long) KldPlanner.MOST_DELAY * KldSettings.MAX_DECIMATION;

  record Range(double lowDb, double highDb) {
    static Range of(Binning binning) {
      return new Range(binning.edgeDb(0), binning.edgeDb(binning.bins()));
    }

    Binning split(int bins) {
      return Binning.between(bins, lowDb, highDb);
    }
  }

  static KldRequest of(DetectRun run) {
    DetectRequest asked = run.asked();
    KldPlan saved = run.profile().map(KldProfile::read).orElse(null);
    Settings.requireWithin("decimate", asked.decimation, 1, KldSettings.MAX_DECIMATION);
    double gainDb = run.capture().gainDb();
    return new KldRequest(
        asked.adjacent ? Long.valueOf(ADJACENT) : length("period", asked.period, run.rate()),
        length("window", asked.window, run.rate()),
        asked.decimation,
        asked.bins(2, KldSizes.LARGEST.maxBins()),
        asked.binRange == null
            ? null
            : new Range(asked.binRange.low() + gainDb, asked.binRange.high() + gainDb),
        asked.threshold,
        Objects.requireNonNullElse(asked.metric, saved == null ? Metric.KLD : saved.metric()),
        Objects.requireNonNullElse(asked.rising, saved != null && saved.rising()),
        saved);
  }

  /** Returns how many bins a simulated core must have. */
  int mostBins(DetectRun run) {
    if (run.asked().autoBins) {
      return KldSizes.LARGEST.maxBins();
    }
    return bins != null ? bins : saved != null ? saved.settings().binning().bins() : 0;
  }

  /** Returns how long a window a simulated core must hold. */
  int longestWindow() {
    long samples = window != null ? window : saved != null ? saved.window() : 0;
    return (int) Math.min(Integer.MAX_VALUE, samples / (decimation != null ? decimation : 1));
  }

  private static @Nullable Long length(String setting, @Nullable Length length, double rate) {
    if (length == null) {
      return null;
    }
    long samples = Settings.count(setting, length, rate);
    if (samples < 2 || samples > LONGEST) {
      throw new SettingException(
          "`%s` must be from 2 to %d samples, got %d".formatted(setting, LONGEST, samples));
    }
    return samples;
  }
}
