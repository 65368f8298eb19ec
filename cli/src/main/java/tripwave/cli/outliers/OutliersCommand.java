package tripwave.cli.outliers;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Length;
import tripwave.analysis.Outliers;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.console.Console;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.SeriesOptions;
import tripwave.cli.input.TableOptions;
import tripwave.model.SettingException;
import tripwave.model.arma.ArmaOrder;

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
public final class OutliersCommand extends AnalysisCommand {
  private static final Pattern ORDER = Pattern.compile("\\(?(\\d{1,6})(?: *[, ] *(\\d{1,6}))?\\)?");

  @Parameters(
      paramLabel = "FILE",
      description = "An rtl_power or hackrf_sweep log, a capture or a table; - is standard input.")
  private String file;

  @Option(
      names = "--column",
      order = 10,
      paramLabel = "NAME",
      description = "Column of a table, by name or number from 0. Default: the first measurement.")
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
  private Outliers.Method method = Outliers.Method.ARMA;

  @Option(
      names = "--season",
      order = 34,
      paramLabel = "LENGTH|none",
      description = "Cycle to take out, such as 24 or 1d. Default: found, if three of it fit.")
  private @Nullable String season;

  @Option(
      names = "--forecast",
      order = 40,
      paramLabel = "N",
      description = "Predict this many values, or as far as a time such as 10min.")
  private @Nullable Length forecast;

  @Option(
      names = "--cleaned",
      order = 41,
      paramLabel = "FILE.csv",
      description = "Write the series, with and without its outliers.")
  private @Nullable Path cleaned;

  @Mixin private CaptureOptions captureOptions;
  @Mixin private TableOptions tableOptions;
  @Mixin private SeriesOptions seriesOptions;

  /** For the command table. */
  public OutliersCommand() {}

  @Override
  protected int run(Console console) {
    Outliers outliers =
        new Outliers().hints(tableOptions.hints()).method(method).levelShifts(!noLevelShifts);
    occupancy.configure(outliers);
    captureOptions.configure(outliers);
    seriesOptions.configure(outliers);
    if ("none".equalsIgnoreCase(season)) {
      outliers.noSeason();
    } else {
      given(season, text -> outliers.season(Length.parse(text)));
    }
    given(column, outliers::column);
    given(order, text -> outliers.order(parseOrder(text)));
    given(criticalValue, outliers::criticalValue);
    given(forecast, outliers::forecast);
    given(cleaned, outliers::cleaned);
    connected(outliers, new OutliersPrinter(console)).run(List.of(Inputs.of(console, file)));
    return 0;
  }

  private static ArmaOrder parseOrder(String text) {
    Matcher orders = ORDER.matcher(text.strip());
    if (!orders.matches()) {
      throw new SettingException(
          "--order '" + text + "' is not understood\nGive the AR and MA orders, such as 2,0.");
    }
    return new ArmaOrder(
        Integer.parseInt(orders.group(1)),
        orders.group(2) == null ? 0 : Integer.parseInt(orders.group(2)));
  }
}
