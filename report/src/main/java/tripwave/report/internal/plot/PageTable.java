package tripwave.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.detect.CloseUp;
import tripwave.analysis.internal.text.JsonLine;

/** A table of a {@link Page}. It lists its first 2,048 rows and counts the rest. */
public final class PageTable {
  private static final int MOST_ROWS = 2048;
  private static final int MOST_ROWS_WITH_INSETS = 128;

  /** The level of detail that leaves a close-up's series 512 buckets. */
  private static final Detail COARSE = new Detail(5);

  private record Row(List<String> cells, List<Double> span, List<JsonLine> insets) {}

  private final String title;
  private List<String> columns;
  private final Capped<Row> rows = new Capped<>(MOST_ROWS);
  private final Capped<double[]> marks;

  PageTable(String title, List<String> columns, Capped<double[]> marks) {
    this.title = Packing.text(title);
    this.columns = columns.stream().map(Packing::text).toList();
    this.marks = marks;
  }

  /** Returns a finding's cells as a row, and takes its titles as the table's. */
  public Object[] cells(Finding finding) {
    List<Finding.Cell> cells = finding.cells();
    columns = cells.stream().map(Finding.Cell::title).toList();
    return cells.stream().map(Finding.Cell::text).toArray();
  }

  /** Likewise, with one more column in front. */
  public Object[] cells(String title, Object first, Finding finding) {
    Object[] rest = cells(finding);
    columns = Stream.concat(Stream.of(title), columns.stream()).toList();
    return Stream.concat(Stream.of(first), Stream.of(rest)).toArray();
  }

  /** Adds a plain row. */
  public PageTable row(@Nullable Object... cells) {
    rows.add(new Row(texts(cells), List.of(), List.of()));
    return this;
  }

  /** Adds a row whose stretch of the axis is marked on every panel, and zoomed to when selected. */
  public PageTable event(double start, double end, @Nullable Object... cells) {
    return event(start, end, List.of(), cells);
  }

  /** As {@link #event(double, double, Object...)}, with plots to show while the row is selected. */
  public PageTable event(
      double start, double end, List<JsonLine> plots, @Nullable Object... cells) {
    List<JsonLine> kept = wantsCloseUps() ? plots : List.of();
    rows.add(new Row(texts(cells), List.of(start, end), kept));
    marks.add(new double[] {start, end});
    return this;
  }

  /** Whether the next row's close-ups would be kept, and so are worth computing. */
  public boolean wantsCloseUps() {
    return rows.offered() < MOST_ROWS_WITH_INSETS;
  }

  /** Returns a map with its own x axis, as a row's close-up. */
  public static JsonLine plot(HeatPanel map, String xLabel) {
    return map.json(new Detail(0)).put("xLabel", xLabel);
  }

  /** Returns lines or histograms, as a row's close-up. */
  public static JsonLine plot(CloseUp plot) {
    List<JsonLine> layers = new ArrayList<>();
    plot.series()
        .forEach(
            (name, values) ->
                layers.add(
                    JsonLine.object()
                        .put("name", Packing.text(name))
                        .put(
                            "line",
                            new Envelope(plot.origin(), plot.step()).addAll(values).json(COARSE))
                        .put("bars", plot.isHistogram())));
    return JsonLine.object()
        .put("title", Packing.text(plot.title()))
        .put("xLabel", Packing.text(plot.xLabel()))
        .put("layers", layers);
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
