package tripwave.cli.report;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;

/** A table of a {@link Report}. It lists its first 2,048 rows and counts the rest. */
public final class Table {
  private static final int MOST_ROWS = 2048;
  private static final int MOST_ROWS_WITH_INSETS = 128;

  private record Row(List<String> cells, List<Double> span, List<JsonLine> insets) {}

  private final String title;
  private final List<String> columns;
  private final Capped<Row> rows = new Capped<>(MOST_ROWS);
  private final Capped<double[]> marks;

  Table(String title, List<String> columns, Capped<double[]> marks) {
    this.title = Packing.text(title);
    this.columns = columns.stream().map(Packing::text).toList();
    this.marks = marks;
  }

  /** Adds a plain row. */
  public Table row(@Nullable Object... cells) {
    rows.add(new Row(texts(cells), List.of(), List.of()));
    return this;
  }

  /** Adds a row whose stretch of the axis is marked on every panel, and zoomed to when selected. */
  public Table event(double start, double end, @Nullable Object... cells) {
    return event(start, end, List.of(), cells);
  }

  /** As {@link #event(double, double, Object...)}, with plots to show while the row is selected. */
  public Table event(double start, double end, List<Inset> insets, @Nullable Object... cells) {
    List<JsonLine> kept = wantsInsets() ? insets.stream().map(Inset::json).toList() : List.of();
    rows.add(new Row(texts(cells), List.of(start, end), kept));
    marks.add(new double[] {start, end});
    return this;
  }

  /** Whether the next row's insets would be kept, and so are worth computing. */
  public boolean wantsInsets() {
    return rows.offered() < MOST_ROWS_WITH_INSETS;
  }

  private static List<String> texts(@Nullable Object[] cells) {
    return Arrays.stream(cells).map(Packing::text).toList();
  }

  JsonLine json(Detail detail) {
    List<Row> shown = rows.shown(detail);
    JsonLine[] lines = new JsonLine[shown.size()];
    for (int i = 0; i < lines.length; i++) {
      Row row = shown.get(i);
      lines[i] =
          JsonLine.object()
              .put("cells", row.cells)
              .put("span", row.span.isEmpty() ? null : row.span)
              .put("insets", i < detail.limit(MOST_ROWS_WITH_INSETS) ? row.insets : List.of());
    }
    return JsonLine.object()
        .put("title", title)
        .put("columns", columns)
        .put("rows", lines)
        .put("total", rows.offered());
  }
}
