package tripwave.report.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.io.AtomicFile;

/**
 * One self-contained HTML page of under 5 MB: headline facts, panels on a shared zoomable axis,
 * tables, settings, notes and the command that repeats the run. All text is shown as text.
 */
public final class Page {
  private static final int MOST_BYTES = 4_900_000;
  private static final int COARSEST_LEVEL = 16;
  private static final int LONGEST_COMMAND = 100_000;

  private final String command;
  private final String subject;
  private final Axis axis;
  private final List<Panel> panels = new ArrayList<>();
  private final List<PageTable> tables = new ArrayList<>();
  private final List<List<String>> facts = new ArrayList<>();
  private final List<List<String>> settings = new ArrayList<>();
  private final Capped<String> notes = new Capped<>(256);
  private final Capped<double[]> marks = new Capped<>(32_768);
  private List<Double> opening = List.of();

  /** An empty report of a command, such as "detect", on a subject, such as a file's name. */
  public Page(String command, String subject, Axis axis) {
    this.command = command;
    this.subject = Packing.text(subject);
    this.axis = axis;
  }

  /** Adds a headline figure. */
  public Page fact(String name, Object value) {
    facts.add(List.of(Packing.text(name), Packing.text(value)));
    return this;
  }

  /** Adds a setting, unless its value is null. */
  public Page setting(String name, @Nullable Object value) {
    if (value != null) {
      settings.add(List.of(Packing.text(name), Packing.text(value)));
    }
    return this;
  }

  /** Adds a note or warning, shown above the panels. */
  public Page note(String text) {
    notes.add(Packing.text(text));
    return this;
  }

  /** Adds a panel below the others. */
  public Page add(Panel panel) {
    panels.add(panel);
    return this;
  }

  /** Has the page open on this stretch of its axis, and not on the whole. */
  public Page openOn(double from, double to) {
    opening = List.of(from, to);
    return this;
  }

  /** Adds a table below the others and returns it. */
  public PageTable table(String title, String... columns) {
    PageTable table = new PageTable(title, List.of(columns), marks);
    tables.add(table);
    return table;
  }

  /** Writes the page atomically. Call {@link AtomicFile#check} before the run, with its inputs. */
  public void write(Path file, String repeatCommand) {
    AtomicFile.write(file, List.of(), html(repeatCommand));
  }

  /** The page, at the finest detail that fits the size limit. */
  public String html(String repeatCommand) {
    for (int level = 0; ; level++) {
      String page =
          Template.fill(
              "tripwave " + command + ": " + subject, json(new Detail(level), repeatCommand));
      if (level == COARSEST_LEVEL || page.getBytes(UTF_8).length <= MOST_BYTES) {
        return page;
      }
    }
  }

  private JsonLine json(Detail detail, String repeatCommand) {
    return JsonLine.object()
        .put("version", 1)
        .put("command", command)
        .put("subject", subject)
        .put(
            "repeat",
            repeatCommand.length() > LONGEST_COMMAND ? Packing.text(repeatCommand) : repeatCommand)
        .put("facts", facts)
        .put("settings", settings)
        .put("notes", notes.shown(detail))
        .put("axis", axis.json(detail))
        .put("opening", opening)
        .put("marks", marks.shown(detail))
        .put("hiddenMarks", marks.hidden(detail))
        .put("panels", panels.stream().map(panel -> panel.json(detail)).toList())
        .put("tables", tables.stream().map(table -> table.json(detail)).toList());
  }
}
