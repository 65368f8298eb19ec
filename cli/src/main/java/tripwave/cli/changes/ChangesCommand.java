package tripwave.cli.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Changes;
import tripwave.analysis.Length;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.analysis.BocdOptions;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.SeriesOptions;
import tripwave.cli.input.TableOptions;

/** {@code tripwave changes}: the changepoints of a numeric series. */
@Command(
    footer = {
      "",
      "Rows count from 0. Examples:",
      "  tripwave changes load.csv --column power --report load.html",
      "  tripwave changes load.csv --model gaussian --hazard learn",
      "  tripwave changes load.csv --on verilator --verify",
      "  tail -n +1 -f load.csv | tripwave changes - --realtime"
    })
public final class ChangesCommand extends AnalysisCommand {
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

  @Option(
      names = "--realtime",
      order = 12,
      description = "Follow a live series: an alarm at once, and each event when it has settled.")
  private boolean realtime;

  @Option(
      names = "--learn",
      order = 13,
      paramLabel = "LENGTH",
      description =
          "With --realtime, the rows or time that the noise is learned from. Default: 100 rows.")
  private @Nullable Length learn;

  @Mixin private BocdOptions options = new BocdOptions(USUAL_HAZARD);

  @Mixin private TableOptions tableOptions;
  @Mixin private SeriesOptions seriesOptions;

  /** For the table of commands. */
  public ChangesCommand() {}

  @Override
  protected int run(Console console) {
    Changes changes = new Changes().hints(tableOptions.hints()).realtime(realtime);
    options.configure(changes);
    seriesOptions.configure(changes);
    given(column, changes::column);
    given(noise, changes::noise);
    given(learn, changes::learn);
    connected(changes, new Printer(console)).run(List.of(Inputs.of(console, file)));
    return 0;
  }
}
