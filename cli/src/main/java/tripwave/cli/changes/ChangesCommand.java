package tripwave.cli.changes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.cli.engine.BocdOptions;
import tripwave.cli.engine.BocdOutputs;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.TableOptions;
import tripwave.io.CsvWriter;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.table.Table;
import tripwave.model.changes.RunTrace;
import tripwave.model.changes.Series;

/** {@code tripwave changes}: the changepoints of a numeric series. */
@Command(
    footer = {
      "",
      "Rows count from 0. Examples:",
      "  tripwave changes load.csv --column power --report load.html",
      "  tripwave changes load.csv --model gaussian --hazard learn",
      "  tripwave changes load.csv --on verilator --verify"
    })
public final class ChangesCommand extends Subcommand {
  private static final double USUAL_HAZARD = 0.01;

  @Parameters(
      paramLabel = "FILE",
      description = "A table or a list of numbers; - is standard input.")
  private String file;

  @Option(
      names = "--column",
      order = 10,
      paramLabel = "NAME",
      description = "The column, by name or number from 0. Default: the first with values.")
  private @Nullable String column;

  @Option(
      names = "--noise",
      order = 11,
      paramLabel = "SIZE",
      description =
          "The noise floor: a deviation, in the series' unit, too small to be of interest. Default: how far the series wanders.")
  private @Nullable Double noise;

  @Mixin private BocdOptions options = new BocdOptions(USUAL_HAZARD);
  @Mixin private BocdOutputs outputs;
  @Mixin private TableOptions tableOptions;

  /** For the table of commands. */
  public ChangesCommand() {}

  @Override
  protected int run(Console console) {
    options.check();
    if (noise != null && noise <= 0) {
      throw new IllegalArgumentException("--noise must be above 0, got " + Units.exact(noise));
    }
    Input input = Inputs.of(console, file);
    outputs.check(input.files());
    requireTable(input);
    Rows rows;
    List<String> warnings = new ArrayList<>();
    try (Table table = Table.open(input, tableOptions.hints())) {
      rows = new Rows(table, table.column(column));
      warnings.addAll(table.warnings());
    }
    Searcher searcher =
        new Searcher(options, rows.series(), noise == null ? rows.series().noise() : noise);
    Outcome outcome = searcher.run(console);
    if (outcome.quantised() != null && outcome.quantised().step() > outcome.noise()) {
      warnings.add(
          "the series spans too much for fixed point to resolve its noise floor; --on float has no such limit");
    }
    Inputs.warn(console, warnings);

    Findings findings = new Findings(rows, options, outcome);
    outputs
        .trace()
        .ifPresent(path -> writeTrace(path, input.files(), rows.series(), outcome.trace()));
    outputs
        .report()
        .ifPresent(
            path ->
                ChangesReport.of(findings, searcher.posterior(outcome.cap()), warnings)
                    .write(path, console.repeatCommand()));
    findings.print(console);
    return 0;
  }

  private void requireTable(Input input) {
    FileKind kind = FileKind.of(input, tableOptions.hints());
    if (kind == FileKind.CAPTURE) {
      throw new InputException(
          input,
          "is a radio capture or other binary file, not a table",
          "For a capture, use 'tripwave detect' or 'tripwave predict'.");
    }
    if (kind == FileKind.SWEEP_LOG && column == null) {
      throw new InputException(
          input,
          "is a sweep log, not a series",
          "Use 'tripwave outliers' or 'tripwave predict', or name a --column.");
    }
  }

  private static void writeTrace(Path path, List<Path> inputs, Series series, RunTrace trace) {
    try (CsvWriter csv =
        CsvWriter.create(path, inputs, "row", "value", "run_length", "probability")) {
      for (int index = 0; index < series.size(); index++) {
        csv.row(
            series.row(index),
            series.value(index),
            trace.runLength(index),
            (float) trace.probability(index));
      }
      csv.commit();
    }
  }
}
