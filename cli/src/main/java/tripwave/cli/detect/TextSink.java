package tripwave.cli.detect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;

/** Findings for people: as they come on live input, and otherwise as a ranked table at the end. */
final class TextSink implements Findings.Sink {
  private final Console console;
  private final Wording wording;
  private final boolean live;
  private final TextTable running = new TextTable();

  TextSink(Console console, Wording wording, boolean live) {
    this.console = console;
    this.wording = wording;
    this.live = live;
    wording.eventTitles().forEach(title -> running.right(title, 11));
  }

  @Override
  public void alarm(long start) {
    console.println(wording.alarm(start));
  }

  @Override
  public void event(Finding event, @Nullable Integer rank) {
    if (live) {
      running.print(console, wording.eventCells(event).toArray());
    }
  }

  @Override
  public void pattern(Recurrence pattern) {
    if (live) {
      console.println("pattern: " + wording.pattern(pattern));
    }
  }

  /** Prints a file's strongest events, then its patterns. */
  void finish(Findings findings, int top) {
    if (live) {
      return;
    }
    TextTable table = new TextTable().right("rank", 0);
    wording.eventTitles().forEach(title -> table.right(title, 0));
    int shown = 0;
    for (Finding event : findings.ranked().stream().limit(top).toList()) {
      List<Object> cells = new ArrayList<>(List.of(++shown));
      cells.addAll(wording.eventCells(event));
      table.add(cells.toArray());
    }
    if (shown > 0) {
      console.println(table);
    }
    if (shown < findings.eventCount()) {
      String rest = Units.count(findings.eventCount() - shown, "weaker event");
      console.println(rest + " not listed; see --top, --csv or --json");
    }
    findings.patterns().forEach(pattern -> console.println("pattern: " + wording.pattern(pattern)));
    if (findings.eventCount() + findings.patternCount() > 0) {
      console.println("");
    }
  }
}
