package tripwave.cli.outliers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Extent;
import tripwave.cli.console.Progress;
import tripwave.cli.console.Subcommand;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.TableOptions;
import tripwave.cli.report.Report;
import tripwave.io.AtomicFile;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.outliers.WaveletBaseline;

/** {@code tripwave outliers}: the outliers of a band's occupancy, or of any series. */
@Command(
    footer = {
      "",
      "Kinds: AO, one value is off. IO, a shock that fades. LS, the level moves and stays.",
      "unknown: they look alike at the last value, and AO and IO do under ARMA(0,0).",
      "",
      "  tripwave outliers fm.csv.gz --band 88M:108M --report fm.html",
      "  tripwave outliers load.csv --column power --forecast 24 --cleaned clean.csv"
    })
public final class OutliersCommand extends Subcommand {
  private static final Pattern ORDER = Pattern.compile("\\(?(\\d{1,6})(?: *[, ] *(\\d{1,6}))?\\)?");
  private static final int MOST_STEPS = 100_000;

  private enum Method {
    ARMA,
    WAVELET
  }

  @Parameters(
      paramLabel = "FILE",
      description = "An rtl_power or hackrf_sweep log, a capture or a table; - is standard input.")
  private String file;

  @Option(
      names = "--column",
      order = 10,
      paramLabel = "NAME",
      description = "Column of a table, by name or number from 0. Default: the first with values.")
  private @Nullable String column;

  @Mixin private OccupancyOptions occupancy;

  @Option(
      names = "--order",
      order = 30,
      paramLabel = "P,Q",
      description = "AR and MA orders, such as 2,0. Default: the lowest BIC up to 3,2.")
  private @Nullable String order;

  @Option(
      names = "--critical-value",
      order = 31,
      paramLabel = "C",
      description = "Statistic that an outlier must reach. Default: from the length, about 4.")
  private @Nullable Double criticalValue;

  @Option(
      names = "--no-level-shifts",
      order = 32,
      description = "Look only for the paper's two kinds, AO and IO.")
  private boolean noLevelShifts;

  @Option(
      names = "--method",
      order = 33,
      paramLabel = "NAME",
      description = "arma (default), or wavelet: a stand-in for the paper's baseline.")
  private Method method = Method.ARMA;

  @Option(
      names = "--forecast",
      order = 40,
      paramLabel = "N",
      description = "Predict this many values, or as far as a time such as 10min.")
  private @Nullable Extent forecast;

  @Option(
      names = "--cleaned",
      order = 41,
      paramLabel = "FILE.csv",
      description = "Write the series, with and without its outliers.")
  private @Nullable Path cleaned;

  @Option(
      names = "--report",
      order = 42,
      paramLabel = "FILE.html",
      description = "Write a self-contained page.")
  private @Nullable Path report;

  @Mixin private CaptureOptions captureOptions;
  @Mixin private TableOptions tableOptions;

  /** For the command table. */
  public OutliersCommand() {}

  @Override
  protected int run(Console console) {
    OutlierSettings settings = settings();
    Readings readings = read(console, Inputs.of(console, file));
    Inputs.warn(console, readings.warnings());
    Timeline timeline = readings.timeline();
    int steps =
        forecast == null ? 0 : forecast.count(1 / timeline.seconds(), "--forecast", 0, MOST_STEPS);
    List<String> warnings = new ArrayList<>();
    List<Finding> findings = analyse(console, readings, settings, warnings);
    Inputs.warn(console, warnings);
    if (method == Method.WAVELET) {
      console.note(Wording.STAND_IN);
    }
    if (cleaned != null) {
      CleanedCsv.write(cleaned, readings, findings);
    }
    if (report != null) {
      Report page = OutliersReport.of(readings, findings, steps);
      Stream.concat(readings.warnings().stream(), warnings.stream()).forEach(page::note);
      page.write(report, console.repeatCommand());
    }
    if (console.json()) {
      JsonOutput.print(console, describe(settings, timeline), readings, findings, steps);
    } else {
      TextOutput.print(console, readings, findings, steps);
    }
    return 0;
  }

  private OutlierSettings settings() {
    OutlierSettings settings = OutlierSettings.DEFAULT.withLevelShifts(!noLevelShifts);
    if (method == Method.WAVELET) {
      String reason = "needs a model, and --method wavelet has none";
      refuse("--order", order, reason);
      refuse("--forecast", forecast, reason);
      refuse("--cleaned", cleaned, reason);
    }
    if (order != null) {
      Matcher orders = ORDER.matcher(order.strip());
      if (!orders.matches()) {
        throw new IllegalArgumentException(
            "--order '" + order + "' is not understood\nGive the AR and MA orders, such as 2,0.");
      }
      int q = orders.group(2) == null ? 0 : Integer.parseInt(orders.group(2));
      settings = settings.withOrder(new ArmaOrder(Integer.parseInt(orders.group(1)), q));
    }
    return criticalValue == null ? settings : settings.withCriticalValue(criticalValue);
  }

  private Readings read(Console console, Input input) {
    FileKind kind = tableOptions.kindOf(input, captureOptions);
    refuseFlagsForOtherKinds(kind);
    SpectrumSource spectrum = new SpectrumSource(console, occupancy, report != null);
    if (kind == FileKind.CAPTURE) {
      try (Capture capture = captureOptions.open(input)) {
        checkOutputs(capture.files());
        return spectrum.read(capture);
      }
    }
    checkOutputs(input.files());
    if (kind == FileKind.TABLE) {
      try (Table table = Table.open(input, tableOptions.hints())) {
        return TableSource.read(console, table, column);
      }
    }
    try (SweepLog log = SweepLog.open(input, tableOptions.hints())) {
      return spectrum.read(log);
    }
  }

  private void refuseFlagsForOtherKinds(FileKind kind) {
    if (kind == FileKind.TABLE) {
      String reason = "measures occupancy, and " + file + " is a table";
      refuse("--band", occupancy.bands.isEmpty() ? null : occupancy.bands, reason);
      refuse("--channel-width", occupancy.channelWidth, reason);
      refuse(
          "--threshold", occupancy.threshold, reason + "\nFor sensitivity, use --critical-value.");
    } else {
      refuse("--column", column, "is for tables, and " + file + " is not one\nUse --band.");
    }
    if (kind != FileKind.CAPTURE) {
      String reason = "is for captures, and " + file + " is not one";
      refuse("--step", occupancy.step, reason);
      refuse("--bins", occupancy.bins, reason);
    }
  }

  private static void refuse(String flag, @Nullable Object value, String reason) {
    if (value != null) {
      throw new IllegalArgumentException(flag + " " + reason);
    }
  }

  private void checkOutputs(List<Path> inputs) {
    if (cleaned != null) {
      AtomicFile.check(cleaned, inputs);
    }
    if (report != null) {
      AtomicFile.check(report, inputs);
      if (cleaned != null
          && cleaned.toAbsolutePath().normalize().equals(report.toAbsolutePath().normalize())) {
        throw new IllegalArgumentException(
            "--cleaned and --report name the same file\nGive each its own.");
      }
    }
  }

  private List<Finding> analyse(
      Console console, Readings readings, OutlierSettings settings, List<String> warnings) {
    int least = settings.order().orElse(ArmaOrder.WHITE).minimumLength();
    List<Finding> findings = new ArrayList<>();
    try (Progress progress = console.progress("fitting", readings.tracks().size(), "series")) {
      for (Track track : readings.tracks()) {
        if (track.present() < least) {
          warnings.add(track.name() + " is left out: it has fewer than " + least + " values");
          continue;
        }
        Finding finding = analyse(readings.name(), track, settings);
        findings.add(finding);
        warnings.addAll(finding.warnings());
        progress.update(findings.size());
      }
    }
    if (findings.isEmpty()) {
      throw tooShort(readings, settings, least);
    }
    return findings;
  }

  private Finding analyse(String source, Track track, OutlierSettings settings) {
    double bar = settings.criticalValueFor(track.present());
    Track.Occupancy measured = track.occupancy();
    try {
      if (method == Method.WAVELET) {
        return new Finding(track, WaveletBaseline.detect(track.values(), settings), bar, null);
      }
      OutlierAnalysis analysis =
          OutlierDetector.analyse(
              track.values(),
              settings.withResolution(measured == null ? 0 : measured.resolution()));
      return new Finding(track, analysis.outliers(), bar, analysis);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          source,
          track.name(),
          String.valueOf(e.getMessage()),
          "Change the unit, or give a value that means no reading as --missing.");
    }
  }

  private static InputException tooShort(Readings readings, OutlierSettings settings, int least) {
    int most = readings.tracks().stream().mapToInt(Track::present).max().orElse(0);
    String remedy =
        switch (readings.timeline().unit()) {
          case ROW -> "Give a longer series";
          case SWEEP -> "Record for longer";
          case SAMPLE -> "Give a shorter --step";
        };
    return new InputException(
        readings.name(),
        "too short: it has %s, and %s needs at least %d"
            .formatted(
                Units.count(
                    most,
                    readings.timeline().unit() == Timeline.Unit.SWEEP ? "whole sweep" : "value"),
                settings.order().map(ArmaOrder::toString).orElse("a model"),
                least),
        remedy + (most >= ArmaOrder.WHITE.minimumLength() ? ", or a lower --order." : "."));
  }

  private JsonLine describe(OutlierSettings settings, Timeline timeline) {
    return JsonLine.object()
        .put("method", method)
        .put("order", settings.order().map(given -> List.of(given.p(), given.q())).orElse(null))
        .put("level_shifts", method == Method.ARMA && settings.levelShifts())
        .put("step", timeline.span())
        .put("step_seconds", timeline.seconds());
  }
}
