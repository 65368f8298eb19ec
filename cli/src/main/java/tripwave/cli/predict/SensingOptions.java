package tripwave.cli.predict;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.cli.console.Extent;
import tripwave.cli.console.FrequencyRange;
import tripwave.model.predict.Activity;
import tripwave.model.predict.PredictSettings;
import tripwave.model.spectrum.EnergyDetector;

/** The flags that turn an input into busy and idle sub-bands, and that say how to score. */
final class SensingOptions {
  /** The paper's latency, in steps. */
  static final int USUAL_LATENCY = 5;

  static final int LONGEST_LATENCY = 1000;

  @Option(
      names = "--sub-bands",
      order = 10,
      paramLabel = "N",
      description =
          "Equal sub-bands in a capture or sweep log, 1 to 64. Default: 4 in a capture, 16 in a log.")
  private @Nullable Integer subBands;

  @Option(
      names = "--step",
      order = 11,
      paramLabel = "LENGTH",
      description =
          "Samples or time of a capture in each step. Default: the finest that predicts well.")
  @Nullable Extent step;

  @Option(
      names = "--band",
      order = 12,
      paramLabel = "LOW:HIGH",
      description = "The part of a sweep log to watch, such as 88M:108M. Default: all.")
  @Nullable FrequencyRange band;

  @Option(
      names = {"--columns", "--column"},
      order = 13,
      paramLabel = "LIST",
      description =
          "Columns of a table, one for each sub-band: names, numbers from 0, 3-7 or ch*. Default: all with values.")
  @Nullable String columns;

  @Option(
      names = "--threshold",
      order = 14,
      paramLabel = "DB",
      description =
          "The level above which a sub-band is busy. It lets a table hold levels. Default: just over each sub-band's noise floor.")
  @Nullable Double threshold;

  @Option(
      names = "--latency",
      order = 20,
      paramLabel = "STEPS",
      description = "How far ahead to decide, in steps or as a time. Default: 5 steps.")
  @Nullable Extent latency;

  @Option(
      names = "--alpha",
      order = 21,
      paramLabel = "WEIGHT",
      description =
          "The weight of a collision in the error; a missed opportunity has the rest. Default: 0.5.")
  double alpha = 0.5;

  @Option(
      names = "--sei",
      order = 22,
      paramLabel = "STEPS",
      description =
          "The original method's evaluation interval, in steps or as a time. Default: about 20 busy or idle intervals.")
  @Nullable Extent sei;

  int subBands(int usual) {
    if (subBands != null && (subBands < 1 || subBands > EnergyDetector.MAX_BANDS)) {
      throw new IllegalArgumentException(
          "--sub-bands must be from 1 to " + EnergyDetector.MAX_BANDS + ", got " + subBands);
    }
    return subBands == null ? usual : subBands;
  }

  /** Returns the settings for an input that opens with this activity. */
  PredictSettings settings(Source.Timing timing, Activity opening) {
    double rate = 1 / timing.seconds();
    int ahead =
        latency == null
            ? Math.max(1, Math.min(USUAL_LATENCY, opening.steps() / 10))
            : latency.count(rate, "--latency", 1, LONGEST_LATENCY);
    int interval =
        sei == null
            ? opening.evaluationInterval()
            : sei.count(rate, "--sei", 2, PredictSettings.MAX_EVALUATION_INTERVAL);
    // The original method sends nothing at first, and it would be unfair to score that.
    return new PredictSettings(ahead, alpha, interval, (long) interval + ahead);
  }
}
