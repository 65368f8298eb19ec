package tripwave.cli.fuse;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.cli.console.Extent;
import tripwave.model.fusion.Change;
import tripwave.model.fusion.Direction;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** The flags that set the detector. */
final class DetectorOptions {
  static final int DEFAULT_TRAINING = 200;

  @Option(
      names = "--train",
      order = 20,
      paramLabel = "LENGTH",
      description =
          "Rows or time at the start that show what is normal."
              + " Default: 200 rows, or a quarter of a short file.")
  private @Nullable Extent train;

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
  private Extent window = new Extent(FusionSettings.DEFAULT.window(), false);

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
  private @Nullable Extent relearn;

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

  FusionSettings settings(double rate) {
    if (pic != 0 && !method.fusesEvidence()) {
      throw new IllegalArgumentException("--pic is for dempster and pcr5, not " + method.label());
    }
    Direction way = requireNonNullElse(direction, paper ? Direction.UP : Direction.BOTH);
    return new FusionSettings(
        method,
        new Change(shift, spread, way, !paper),
        window.count(rate, "--window", 2, FusionSettings.MAX_WINDOW),
        pic);
  }

  Sensitivity sensitivity() {
    if (threshold != null && falseAlarms != null) {
      throw new IllegalArgumentException(
          "--false-alarms sets the threshold, and so does --threshold\nGive one of them.");
    }
    Sensitivity base =
        paper && falseAlarms == null
            ? Sensitivity.PAPER
            : Sensitivity.perMillion(requireNonNullElse(falseAlarms, 10.0));
    return new Sensitivity(
        base.falseAlarms(),
        quorum,
        offset != null ? offset : quorum > 0 ? null : base.offset(),
        threshold != null ? threshold : base.threshold());
  }

  /** Tells whether {@link #normal} depends on the input's length. */
  boolean trainsByDefault() {
    return train == null && !isGiven();
  }

  private boolean isGiven() {
    return mean != null || deviation != null || (paper && train == null);
  }

  /** Takes the number of rows, or any number that is at least four trainings. */
  Normal normal(double rate, int sensors, long rows) {
    if (isGiven()) {
      if (train != null || relearn != null) {
        throw new IllegalArgumentException(
            "--train and --relearn learn what is normal, but --mean, --deviation or --paper"
                + " states it\nGive one or the other.");
      }
      if (!paper && (mean == null || deviation == null)) {
        throw new IllegalArgumentException("--mean and --deviation go together\nGive both.");
      }
      return new Normal.Given(requireNonNullElse(mean, 0.0), requireNonNullElse(deviation, 1.0));
    }
    int most = (int) (FusionDetector.MAX_HELD_READINGS / sensors);
    return new Normal.Learned(
        train != null
            ? train.count(rate, "--train", Normal.MIN_TRAINING, most)
            : (int) Math.max(Normal.MIN_TRAINING, Math.min(DEFAULT_TRAINING, rows / 4)),
        !freeze,
        relearn == null ? 0 : relearn.count(rate, "--relearn", 1, Integer.MAX_VALUE));
  }
}
