package tripwave.cli.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Listener;
import tripwave.analysis.Result;
import tripwave.analysis.Setup;
import tripwave.cli.console.Console;
import tripwave.cli.console.ProgressLine;
import tripwave.cli.console.TextTable;

/**
 * Prints a run as JSON Lines or as text. In text, the findings of a live input print as they come,
 * and those of a file as a table for each type.
 */
public class Printer implements Listener {
  protected final Console console;
  private final Map<String, TextTable> tables = new LinkedHashMap<>();
  private final TextTable running = new TextTable();
  private @Nullable Work work;
  private @Nullable ProgressLine progress;
  protected boolean live;

  /** Prints on a console. */
  public Printer(Console console) {
    this.console = console;
  }

  @Override
  public void started(Setup setup) {
    live = setup.isLive();
    console.emit(setup);
    console.println(setup.heading());
    if (!setup.explanation().isEmpty()) {
      TextTable lines = new TextTable().left("", 10).left("", 0);
      setup.explanation().forEach(lines::add);
      console.println(lines.toString().indent(2));
    }
  }

  @Override
  public final void found(Finding finding) {
    if (console.json()) {
      console.emit(finding);
    } else {
      show(finding);
    }
  }

  @Override
  public void note(String message) {
    console.note(message);
  }

  @Override
  public void warning(String message) {
    console.warn(message);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The same object comes again as it advances.
  public void progress(Work latest) {
    if (progress == null || work != latest) {
      work = latest;
      progress = console.progress(latest.task(), latest.total(), latest.unit());
    }
    progress.update(latest);
  }

  @Override
  public void finished(Result result) {
    showRest();
    result.conclusion().forEach(console::println);
    console.emit(result);
  }

  @Override
  public boolean stopRequested() {
    return console.stopRequested();
  }

  /** Prints a finding as text, or keeps it for {@link #showRest}. */
  protected void show(Finding finding) {
    if (!live) {
      tables.computeIfAbsent(finding.type(), type -> new TextTable()).add(finding);
    } else if (finding.description().isEmpty()) {
      running.print(console, finding, this::width);
    } else {
      console.println(finding.description());
    }
  }

  /** Prints the findings that were kept. */
  protected void showRest() {
    tables.values().forEach(table -> console.println(table + "\n"));
  }

  /** Returns the width of a column whose rows print as they come, given its first cell. */
  protected int width(Finding.Cell first) {
    return 11;
  }
}
