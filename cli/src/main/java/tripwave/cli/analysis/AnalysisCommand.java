package tripwave.cli.analysis;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Analysis;
import tripwave.cli.console.FlagNames;
import tripwave.cli.console.Subcommand;
import tripwave.report.Report;

/** A command that hands its flags to an analysis, and prints what that says. */
public abstract class AnalysisCommand extends Subcommand {
  @Option(
      names = "--report",
      order = 900,
      paramLabel = "FILE.html",
      description = "Write a self-contained page, with plots of the input and the findings.")
  private @Nullable Path report;

  @Option(
      names = "--csv",
      order = 901,
      paramLabel = "FILE.csv",
      description = "Write the findings as a table.")
  private @Nullable Path csv;

  /** For subclasses. */
  protected AnalysisCommand() {}

  /** Passes a flag's value on, if the flag was given. */
  public static <T> void given(@Nullable T value, Consumer<T> setting) {
    if (value != null) {
      setting.accept(value);
    }
  }

  /** Connects an analysis to the printer, the report and the CSV file. */
  protected <A extends Analysis<A>> A connected(A analysis, Printer printer) {
    given(csv, analysis::csv);
    given(
        report,
        file -> analysis.listener(Report.to(file, printer.console.repeatCommand(), FlagNames::in)));
    return analysis.keepFindings(false).listener(printer);
  }
}
