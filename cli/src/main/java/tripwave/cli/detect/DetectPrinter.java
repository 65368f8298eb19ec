package tripwave.cli.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;

/** Lists a file's strongest events, and then its patterns. */
final class DetectPrinter extends Printer {
  private static final int MOST_PATTERNS = 100;

  private final int top;
  private final NavigableSet<Numbered> strongest =
      new TreeSet<>(
          Comparator.comparingDouble((Numbered event) -> -event.finding.score())
              .thenComparingLong(event -> event.finding.start())
              .thenComparingLong(Numbered::number));
  private final List<Finding> patterns = new ArrayList<>();
  private long events;

  private record Numbered(Finding finding, long number) {}

  DetectPrinter(Console console, int top) {
    super(console);
    this.top = top;
  }

  @Override
  protected void show(Finding finding) {
    if (live) {
      super.show(finding);
    } else if (finding.type().equals("event")) {
      strongest.add(new Numbered(finding, events++));
      if (strongest.size() > top) {
        strongest.pollLast();
      }
    } else if (patterns.size() < MOST_PATTERNS) {
      patterns.add(finding);
    }
  }

  @Override
  protected void showRest() {
    TextTable table = new TextTable().right("rank", 0);
    int rank = 0;
    for (Numbered event : strongest) {
      table.add(event.finding, ++rank);
    }
    if (rank > 0) {
      console.println(table);
    }
    if (rank < events) {
      console.println(
          Units.count(events - rank, "weaker event") + " not listed; see --top, --csv or --json");
    }
    patterns.stream()
        .sorted(Comparator.comparingLong(Finding::start))
        .map(Finding::description)
        .forEach(console::println);
    if (events + patterns.size() > 0) {
      console.println("");
    }
    strongest.clear();
    patterns.clear();
    events = 0;
  }
}
