package tripwave.cli.predict;

import static tripwave.cli.analysis.AnalysisCommand.given;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Length;
import tripwave.analysis.Predict;
import tripwave.model.occupancy.Band;

/** The flags that turn an input into busy and idle sub-bands, and that say how to score. */
final class SensingOptions {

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
  @Nullable Length step;

  @Option(
      names = "--band",
      order = 12,
      paramLabel = "LOW:HIGH",
      description = "The part of a sweep log to watch, such as 88M:108M. Default: all.")
  @Nullable Band band;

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
  @Nullable Length latency;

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
  @Nullable Length sei;

  void configure(Predict predict) {
    given(subBands, predict::subBands);
    given(step, predict::step);
    given(band, predict::band);
    given(columns, predict::columns);
    given(threshold, predict::threshold);
    given(latency, predict::latency);
    given(sei, predict::sei);
    predict.alpha(alpha);
  }
}
