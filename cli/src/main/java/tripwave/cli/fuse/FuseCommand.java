package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Progress;
import tripwave.cli.console.Subcommand;
import tripwave.cli.input.Inputs;
import tripwave.io.AtomicFile;
import tripwave.io.CsvWriter;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** {@code tripwave fuse}: one decision from many sensors. */
public final class FuseCommand extends Subcommand {
  /** Rows enough to tell whether a file is too short for the default training. */
  private static final int ROWS_AHEAD = 4 * DetectorOptions.DEFAULT_TRAINING;

  private static final class Row {
    final double[] readings;
    final double time;

    Row(double[] readings, double time) {
      this.readings = readings;
      this.time = time;
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A table with a column for each sensor, a sweep log, or a capture or table for each"
              + " sensor. - is standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private InputOptions inputOptions = new InputOptions();
  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  @Option(
      names = "--report",
      order = 60,
      paramLabel = "FILE.html",
      description = "Write a page with the sensors, the belief and every method's CUSUM.")
  private @Nullable Path reportFile;

  @Option(
      names = "--trace",
      order = 61,
      paramLabel = "FILE.csv",
      description = "Write each row's CUSUM, belief and plausibility.")
  private @Nullable Path traceFile;

  /** For the table of commands. */
  public FuseCommand() {}

  @Override
  protected int run(Console console) {
    if (Collections.frequency(files, "-") > 1) {
      throw new IllegalArgumentException("standard input can be only one of the files");
    }
    Sensitivity sensitivity = detectorOptions.sensitivity();
    List<Input> inputs = files.stream().map(file -> Inputs.of(console, file)).toList();
    try (SensorRows input = inputOptions.open(inputs, console);
        CsvWriter trace = openOutputs(input.files())) {
      boolean live = inputs.stream().anyMatch(Input::isLive);
      double rate = input.timing().rate();
      FusionSettings settings = detectorOptions.settings(rate);
      List<String> sensors = Names.distinct(input.sensors());
      boolean measure = detectorOptions.trainsByDefault() && !live;
      Queue<Row> ahead = readAhead(input, sensors.size(), measure ? ROWS_AHEAD : 0);
      Normal normal =
          detectorOptions.normal(rate, sensors.size(), measure ? ahead.size() : ROWS_AHEAD);
      Plan plan = new Plan(sensors, settings, normal, sensitivity);
      FuseReport report = reportFile == null ? null : new FuseReport(input, plan);
      List<String> names = inputs.stream().map(Input::name).toList();
      Findings findings = new Findings(console, names, input, plan, live, trace, report);
      try {
        stream(console, input, ahead, plan, findings);
      } catch (IllegalArgumentException e) {
        // The detector knows no file names.
        throw new IllegalArgumentException(input.name() + ": " + e.getMessage(), e);
      }
      List<String> remarks = findings.warn();
      if (trace != null) {
        trace.commit();
      }
      if (report != null && reportFile != null) {
        report.write(reportFile, remarks, console.repeatCommand());
      }
      findings.summarise();
    }
    return 0;
  }

  private @Nullable CsvWriter openOutputs(List<Path> inputs) {
    if (reportFile != null) {
      AtomicFile.check(reportFile, inputs);
      if (traceFile != null
          && traceFile
              .toAbsolutePath()
              .normalize()
              .equals(reportFile.toAbsolutePath().normalize())) {
        throw new IllegalArgumentException(
            "--report and --trace name the same file\nGive each its own.");
      }
    }
    return traceFile == null ? null : CsvWriter.create(traceFile, inputs, Findings.TRACE_COLUMNS);
  }

  private static Queue<Row> readAhead(SensorRows input, int sensors, int rows) {
    Queue<Row> ahead = new ArrayDeque<>();
    long most = Math.min(rows, FusionDetector.MAX_HELD_READINGS / sensors);
    for (double[] readings = new double[sensors]; ahead.size() < most && input.next(readings); ) {
      ahead.add(new Row(readings.clone(), input.time()));
    }
    return ahead;
  }

  private static void stream(
      Console console, SensorRows input, Queue<Row> ahead, Plan plan, Findings findings) {
    FusionDetector detector = plan.detector(findings);
    for (Row row; (row = ahead.poll()) != null; ) {
      findings.onRead(row.readings, row.time);
      detector.accept(row.readings);
    }
    double[] readings = new double[plan.sensors().size()];
    try (Progress progress = console.progress("fusing", input.length(), "rows")) {
      while (!console.stopRequested() && input.next(readings)) {
        findings.onRead(readings, input.time());
        detector.accept(readings);
        progress.update(findings.rows());
      }
    }
    if (!detector.isReady()) {
      Inputs.warn(console, input.warnings());
      throw tooShort(input, plan, findings.rows());
    }
    if (plan.settings().method().fusesEvidence() && findings.rows() < plan.settings().window()) {
      throw new InputException(
          input.name(),
          "ends after " + Units.count(findings.rows(), "row") + ", before one window is full",
          "Give a shorter --window.");
    }
    detector.finish();
  }

  private static InputException tooShort(SensorRows input, Plan plan, long rows) {
    String remedy =
        rows > Normal.MIN_TRAINING
            ? "Give a shorter --train."
            : input instanceof CaptureRows
                ? "Give a shorter --step."
                : "Record more, or state what is normal with --mean and --deviation.";
    return new InputException(
        input.name(),
        "ends after %s, but %s"
            .formatted(
                Units.count(rows, "row"),
                plan.trainingRows() > 0
                    ? "training takes " + plan.trainingRows()
                    : "a decision needs some"),
        remedy);
  }
}
