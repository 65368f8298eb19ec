package tripwave.report;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import tripwave.analysis.Listener;
import tripwave.report.internal.pages.PageWriter;

/**
 * Writes a run as one HTML page of under 5 MB that needs no network. Add it to an analysis as a
 * listener: {@code new Detect().listener(Report.to(Path.of("cell.html"))).run("cell.sigmf-meta")}.
 */
public final class Report {
  private Report() {}

  /** Returns a listener that writes the page when the run finishes. */
  public static Listener to(Path file) {
    return to(file, "", UnaryOperator.identity());
  }

  /**
   * Likewise, for a program with its own interface.
   *
   * @param command how to repeat the run, or ""
   * @param reword turns a note, which names settings in backticks, into the program's own words
   */
  public static Listener to(Path file, String command, UnaryOperator<String> reword) {
    return new PageWriter(file, command, reword);
  }
}
