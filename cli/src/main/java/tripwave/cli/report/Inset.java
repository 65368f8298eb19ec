package tripwave.cli.report;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.text.JsonLine;

/** A small plot with its own x axis, shown for the selected row of a table. */
public final class Inset {
  /** The level of detail that leaves a series 512 buckets. */
  private static final Detail COARSE = new Detail(5);

  private final String title;
  private final boolean bars;
  private final String xLabel;
  private final double origin;
  private final double step;
  private final List<JsonLine> layers = new ArrayList<>();

  private Inset(String title, boolean bars, String xLabel, double origin, double step) {
    this.title = Packing.text(title);
    this.bars = bars;
    this.xLabel = Packing.text(xLabel);
    this.origin = origin;
    this.step = step;
  }

  /** Lines whose value number i lies at {@code origin + i * step}. */
  public static Inset lines(String title, String xLabel, double origin, double step) {
    return new Inset(title, false, xLabel, origin, step);
  }

  /** Histograms whose bin number i starts at {@code origin + i * step}. */
  public static Inset histogram(String title, String xLabel, double origin, double step) {
    return new Inset(title, true, xLabel, origin, step);
  }

  /** Adds a series, of which only a bounded copy is kept. */
  public Inset series(String name, double[] values) {
    JsonLine line = new Envelope(origin, step).addAll(values).json(COARSE);
    layers.add(
        JsonLine.object().put("name", Packing.text(name)).put("line", line).put("bars", bars));
    return this;
  }

  JsonLine json() {
    return JsonLine.object().put("title", title).put("xLabel", xLabel).put("layers", layers);
  }
}
