package tripwave.cli.detect.ica;

import java.util.ArrayList;
import java.util.List;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatMap;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.model.ica.Box;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.IcaScanner;

/** The report's view of the information: a map of cells with the boxes, or a line by sample. */
final class Picture {
  /** One more than a panel draws, so that it says when some are left out. */
  private static final int MOST_BOXES = 8193;

  private final IcaScanner.Plan plan;
  private final EventKind kind;
  private final FrequencyAxis axis;
  private final HeatMap map;
  private final Envelope line;
  private final float[] column;
  private final List<Box> boxes = new ArrayList<>();
  private int filled;

  Picture(IcaScanner.Plan plan, FrequencyAxis axis) {
    this.plan = plan;
    this.kind = plan.baseline().kind();
    this.axis = axis;
    this.map = new HeatMap(kind.cells(), (double) plan.origin(), kind.frame());
    this.line = new Envelope((double) plan.origin(), 1);
    this.column = new float[kind.cells()];
  }

  void add(double[] information, int count) {
    for (int n = 0; n < count; n++) {
      if (!kind.isSpectral()) {
        line.add(information[n]);
        continue;
      }
      column[filled++] = (float) information[n];
      if (filled == column.length) {
        map.add(column);
        filled = 0;
      }
    }
  }

  void add(Box box) {
    if (boxes.size() < MOST_BOXES) {
      boxes.add(box);
    }
  }

  void addTo(Report report, HeatPanel spectrogram) {
    if (!kind.isSpectral()) {
      LinePanel panel = new LinePanel("Information").unit("bits").series("information", line);
      report.add(panel.threshold("threshold", plan.rule().threshold()));
      return;
    }
    HeatPanel information =
        new HeatPanel("Information", map)
            .unit("bits")
            .yAxis(axis.edge(kind, 0), axis.edge(kind, kind.cells()), axis.unit());
    for (Box box : boxes) {
      for (HeatPanel panel : List.of(spectrogram, information)) {
        panel.box(
            (double) box.start(),
            (double) box.end(),
            axis.edge(kind, box.lowCell()),
            axis.edge(kind, box.highCell()));
      }
    }
    report.add(information);
  }
}
