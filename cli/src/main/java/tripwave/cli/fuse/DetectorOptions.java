package tripwave.cli.fuse;

import static tripwave.cli.analysis.AnalysisCommand.given;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Fuse;
import tripwave.analysis.Length;
import tripwave.model.fusion.Direction;
import tripwave.model.fusion.Method;

/** The flags that set the detector. */
final class DetectorOptions {

  @Option(
      names = "--train",
      order = 20,
      paramLabel = "LENGTH",
      description =
          "Rows or time at the start that show what is normal."
              + " Default: 200 rows, or a quarter of a short file.")
  private @Nullable Length train;

  @Option(
      names = "--false-alarms",
      order = 21,
      paramLabel = "N",
      description = "False alarms to allow per million rows. Default: 10.")
  private @Nullable Double falseAlarms;

  @Option(
      names = {"--method", "--rule"},
      order = 22,
      paramLabel = "NAME",
      description = "dempster (default) or pcr5, or a baseline: llr, nllr, sumcusum.")
  private Method method = Method.DEMPSTER;

  @Option(
      names = "--window",
      order = 23,
      paramLabel = "LENGTH",
      description = "Rows or time in each piece of evidence. Default: 10 rows.")
  private @Nullable Length window;

  @Option(
      names = "--direction",
      order = 24,
      paramLabel = "WAY",
      description = "Which changes count: up, down or both (default).")
  private @Nullable Direction direction;

  @Option(
      names = "--shift",
      order = 25,
      paramLabel = "SD",
      description = "Least change of level that matters, in standard deviations. Default: 1.")
  private double shift = 1;

  @Option(
      names = "--spread",
      order = 26,
      paramLabel = "SD",
      description = "Standard deviation after the change, relative to normal. Default: 1.")
  private double spread = 1;

  @Option(
      names = "--quorum",
      order = 27,
      paramLabel = "SHARE",
      description = "About what share of the sensors must agree, such as 0.5. Default: any.")
  private double quorum;

  @Option(
      names = "--relearn",
      order = 28,
      paramLabel = "LENGTH",
      description = "Accept a change as the new normal after this long. Default: never.")
  private @Nullable Length relearn;

  @Option(
      names = "--freeze",
      order = 29,
      description = "Learn from the training rows alone, not from later quiet ones.")
  private boolean freeze;

  @Option(
      names = "--paper",
      order = 40,
      description =
          "The paper's test: exactly N(0,1) to N(1,1), offset 0, threshold 5."
              + " Other flags override its parts.")
  private boolean paper;

  @Option(
      names = "--mean",
      order = 41,
      paramLabel = "LEVEL",
      description = "Normal level of every sensor, in place of training.")
  private @Nullable Double mean;

  @Option(
      names = "--deviation",
      order = 42,
      paramLabel = "SD",
      description = "Normal standard deviation of every sensor, in place of training.")
  private @Nullable Double deviation;

  @Option(
      names = "--cusum-offset",
      order = 43,
      paramLabel = "K",
      description = "What the CUSUM subtracts each row. Default: calibrated.")
  private @Nullable Double offset;

  @Option(
      names = "--threshold",
      order = 44,
      paramLabel = "H",
      description = "CUSUM that raises the alarm. Default: calibrated.")
  private @Nullable Double threshold;

  @Option(
      names = "--pic",
      order = 45,
      paramLabel = "TARGET",
      description = "Stop taking sensors at this information content, such as 0.9.")
  private double pic;

  void configure(Fuse fuse) {
    fuse.method(method)
        .shift(shift)
        .spread(spread)
        .quorum(quorum)
        .freeze(freeze)
        .paper(paper)
        .pic(pic);
    given(train, fuse::train);
    given(falseAlarms, fuse::falseAlarms);
    given(window, fuse::window);
    given(direction, fuse::direction);
    given(relearn, fuse::relearn);
    given(mean, fuse::mean);
    given(deviation, fuse::deviation);
    given(offset, fuse::cusumOffset);
    given(threshold, fuse::threshold);
  }
}
