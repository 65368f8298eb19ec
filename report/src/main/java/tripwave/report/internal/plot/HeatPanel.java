package tripwave.report.internal.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;

/** A {@link HeatMap} with its axis, colour scale and boxes. */
public final class HeatPanel extends Panel {
  private static final int MOST_BOXES = 8192;
  private static final int MOST_NAMED_ROWS = 2048;

  private final String title;
  private final HeatMap map;
  private final Capped<double[]> boxes = new Capped<>(MOST_BOXES);
  private String unit = "";
  private String yUnit = "";
  private double[] yRange;
  private double @Nullable [] colourRange;
  private List<String> rowNames = List.of();
  private List<String> categories = List.of();
  private int height;

  /** A panel whose y axis counts the map's rows. */
  public HeatPanel(String title, HeatMap map) {
    this.title = Packing.text(title);
    this.map = map;
    this.yRange = new double[] {0, map.rows()};
    this.height = Math.min(240, Math.max(70, 22 * Math.min(map.rows(), 20)));
  }

  /** Names the unit of the colours. */
  public HeatPanel unit(String unit) {
    this.unit = Packing.text(unit);
    return this;
  }

  /** Sets the height in pixels. */
  public HeatPanel height(int pixels) {
    height = pixels;
    return this;
  }

  /** States the outer edges of the bottom and top rows. The unit "Hz" gets k, M or G as needed. */
  public HeatPanel yAxis(double bottom, double top, String unit) {
    Packing.requireGrid(bottom, top - bottom);
    yRange = new double[] {bottom, top};
    yUnit = Packing.text(unit);
    return this;
  }

  /** Labels the y axis with a name for each row, from the bottom. */
  public HeatPanel rowNames(List<String> names) {
    rowNames =
        names.size() > MOST_NAMED_ROWS ? List.of() : names.stream().map(Packing::text).toList();
    return this;
  }

  /** Fixes the values at the two ends of the colour scale. */
  public HeatPanel range(double low, double high) {
    Packing.requireGrid(low, high - low);
    colourRange = new double[] {low, high};
    return this;
  }

  /**
   * Shows the values 0, 1, 2… as two to six named states, coloured from quiet to loud. Where cells
   * merge, the later state wins.
   */
  public HeatPanel categories(String... names) {
    categories = List.of(names);
    return range(0, names.length - 1);
  }

  /** Outlines a region; {@code bottom} and {@code top} are in the units of the y axis. */
  public HeatPanel box(double start, double end, double bottom, double top) {
    boxes.add(new double[] {start, end, bottom, top});
    return this;
  }

  @Override
  JsonLine json(Detail detail) {
    double[] range = colourRange == null ? map.naturalRange() : colourRange;
    return JsonLine.of("heat")
        .put("title", title)
        .put("unit", unit)
        .put("height", height)
        .put("yRange", yRange)
        .put("yUnit", yUnit)
        .put("rowNames", rowNames.size() > detail.limit(8 * MOST_NAMED_ROWS) ? List.of() : rowNames)
        .put("categories", categories)
        .put("map", map.json(detail, range[0], range[1]))
        .put("boxes", boxes.shown(detail))
        .put("hidden", boxes.hidden(detail));
  }
}
