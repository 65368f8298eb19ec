package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Finding;
import tripwave.analysis.Fuse;
import tripwave.analysis.Setup;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.SeriesOptions;
import tripwave.model.SettingException;

/** {@code tripwave fuse}: one decision from many sensors. */
public final class FuseCommand extends AnalysisCommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A table with a column for each sensor, a sweep log, or a capture or table for each"
              + " sensor. - is standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private InputOptions inputOptions = new InputOptions();
  @Mixin private SeriesOptions seriesOptions = new SeriesOptions();
  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  @Option(
      names = "--trace",
      order = 902,
      paramLabel = "FILE.csv",
      description = "Write each row's CUSUM, belief and plausibility.")
  private @Nullable Path traceFile;

  /** For the table of commands. */
  public FuseCommand() {}

  @Override
  protected int run(Console console) {
    if (Collections.frequency(files, "-") > 1) {
      throw new SettingException("standard input can be only one of the files");
    }
    Fuse fuse = connected(new Fuse(), new FusePrinter(console));
    inputOptions.configure(fuse);
    seriesOptions.configure(fuse);
    detectorOptions.configure(fuse);
    given(traceFile, fuse::trace);
    fuse.run(files.stream().map(file -> Inputs.of(console, file)).toList());
    return 0;
  }

  /** Prints each event as it comes, even a file's. */
  private static final class FusePrinter extends Printer {
    FusePrinter(Console console) {
      super(console);
    }

    @Override
    public void started(Setup setup) {
      super.started(setup);
      live = true;
    }

    @Override
    protected int width(Finding.Cell first) {
      return switch (first.title()) {
        case "time" -> Math.max(10, first.text().length());
        case "score" -> 7;
        default -> first.isFigure() ? 8 : 0;
      };
    }
  }
}
