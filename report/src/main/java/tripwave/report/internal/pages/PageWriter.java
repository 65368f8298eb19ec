package tripwave.report.internal.pages;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.Illustrator;
import tripwave.analysis.internal.changes.ChangesRun;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.fuse.FuseRun;
import tripwave.analysis.internal.outliers.OutliersRun;
import tripwave.analysis.internal.predict.PredictRun;
import tripwave.analysis.internal.watch.WatchRun;
import tripwave.report.internal.plot.Page;

/** Chooses a run's layout, and writes its page at the end. */
public final class PageWriter implements Illustrator {
  private final Path file;
  private final String command;
  private final UnaryOperator<String> reword;
  private @Nullable Layout layout;

  public PageWriter(Path file, String command, UnaryOperator<String> reword) {
    this.file = file;
    this.command = command;
    this.reword = reword;
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public void watch(Object run) {
    if (run instanceof DetectRun detect) {
      layout = new DetectPage(detect);
    } else if (run instanceof WatchRun watch) {
      layout = new WatchPage(watch);
    } else if (run instanceof ChangesRun changes) {
      layout = new ChangesPage(changes);
    } else if (run instanceof PredictRun predict) {
      layout = new PredictPage(predict);
    } else if (run instanceof FuseRun fuse) {
      layout = new FusePage(fuse);
    } else {
      layout = OutliersPage.of((OutliersRun) run);
    }
  }

  @Override
  public void found(Finding finding) {
    requireNonNull(layout).found(finding);
  }

  @Override
  public void finished(Result result) {
    Page page = requireNonNull(layout).finish(result);
    Stream.concat(result.notes().stream(), result.warnings().stream())
        .map(reword)
        .forEach(page::note);
    page.write(file, command);
  }
}
