package tripwave.cli.outliers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.io.table.Column;
import tripwave.io.table.Table;

/** Reads a column of a table, and leaves gaps where the table's times skip a step. */
final class TableSource {
  private TableSource() {}

  static Readings read(Console console, Table table, @Nullable String choice) {
    Column column = table.column(choice);
    table.select(List.of(column));
    ResizableDoubleArray values = new ResizableDoubleArray();
    ResizableDoubleArray stamps = new ResizableDoubleArray();
    double[] cell = new double[1];
    while (!console.stopRequested() && table.next(cell)) {
      Timeline.requireRoom(values.getNumElements(), Timeline.Unit.ROW);
      values.addElement(cell[0]);
      stamps.addElement(table.time());
    }
    double[] times = stamps.getElements();
    double step = usualStep(times);
    double seconds = table.stepSeconds().orElse(Double.NaN);
    Timeline timeline = Timeline.ofRows(step, seconds, table.hasClock(), table::timeLabel);
    Track track = new Track(column.name(), null);
    for (int row = 0; row < times.length; row++) {
      double steps = row == 0 ? 1 : (times[row] - times[row - 1]) / step;
      long missed = steps > 1.5 ? Math.round(steps) - 1 : 0;
      track.put(timeline.add(row, times[row], missed), values.getElement(row));
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    if (timeline.missed() > 0) {
      warnings.add(
          "%s: the times skip %s of %s, kept as gaps"
              .formatted(
                  table.name(),
                  Units.count(timeline.missed(), "step"),
                  seconds > 0 ? Units.seconds(seconds) : Units.number(step)));
    }
    return new Readings(table.name(), table.files(), timeline, List.of(track), null, warnings);
  }

  /** Returns the median step, or NaN unless most times rise. */
  private static double usualStep(double[] times) {
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(row -> times[row] - times[row - 1])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return steps.length > 0 && steps[steps.length / 2] > 0 ? steps[steps.length / 2] : Double.NaN;
  }
}
