package tripwave.report.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;

/** Series, bands, thresholds, points and spans over one y axis. */
public final class LinePanel extends Panel {
  private static final int MOST_LAYERS = 256;
  private static final int MOST_MARKS = 8192;

  private final String title;
  private final Capped<Function<Detail, JsonLine>> layers = new Capped<>(MOST_LAYERS);
  private final List<JsonLine> thresholds = new ArrayList<>();
  private final Map<String, Capped<double[]>> points = new LinkedHashMap<>();
  private final Capped<double[]> spans = new Capped<>(MOST_MARKS);
  private String unit = "";
  private int height = 150;
  private double @Nullable [] range;

  /** An empty panel. */
  public LinePanel(String title) {
    this.title = Packing.text(title);
  }

  /** Names the y axis. */
  public LinePanel unit(String unit) {
    this.unit = Packing.text(unit);
    return this;
  }

  /** Sets the height in pixels. */
  public LinePanel height(int pixels) {
    height = pixels;
    return this;
  }

  /** Fixes the y axis, which otherwise fits what is in view. */
  public LinePanel range(double low, double high) {
    range = new double[] {low, high};
    return this;
  }

  /** Adds a line. */
  public LinePanel series(String name, Envelope values) {
    layers.add(
        detail ->
            JsonLine.object().put("name", Packing.text(name)).put("line", values.json(detail)));
    return this;
  }

  /** Shades the area between two series, in the colour of the line added before it, if any. */
  public LinePanel band(String name, Envelope lower, Envelope upper) {
    layers.add(
        detail ->
            JsonLine.object()
                .put("name", Packing.text(name))
                .put("line", lower.json(detail))
                .put("upper", upper.json(detail)));
    return this;
  }

  /** Adds a dashed level. */
  public LinePanel threshold(String name, double value) {
    if (Double.isFinite(value)) {
      thresholds.add(JsonLine.object().put("name", Packing.text(name)).put("value", value));
    }
    return this;
  }

  /** Marks the value at a position. Points of one kind share a colour and a legend entry. */
  public LinePanel point(String kind, double position, double value) {
    if (Double.isFinite(position) && Double.isFinite(value)) {
      points
          .computeIfAbsent(Packing.text(kind), unused -> new Capped<>(MOST_MARKS))
          .add(new double[] {position, value});
    }
    return this;
  }

  /** Shades a stretch of this panel alone in grey, such as the training rows. */
  public LinePanel span(double start, double end) {
    spans.add(new double[] {start, end});
    return this;
  }

  @Override
  JsonLine json(Detail detail) {
    List<JsonLine> kinds = new ArrayList<>();
    long hidden = spans.hidden(detail) + layers.hidden(new Detail(detail.level() / 2));
    for (Map.Entry<String, Capped<double[]>> kind : points.entrySet()) {
      kinds.add(
          JsonLine.object().put("name", kind.getKey()).put("at", kind.getValue().shown(detail)));
      hidden += kind.getValue().hidden(detail);
    }
    return JsonLine.of("lines")
        .put("title", title)
        .put("unit", unit)
        .put("height", height)
        .put("range", range)
        .put(
            "layers",
            layers.shown(new Detail(detail.level() / 2)).stream()
                .map(layer -> layer.apply(detail))
                .toList())
        .put("thresholds", thresholds)
        .put("points", kinds)
        .put("spans", spans.shown(detail))
        .put("hidden", hidden);
  }
}
