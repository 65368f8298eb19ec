package tripwave.analysis.internal.input;

import java.util.function.Supplier;
import org.apache.commons.math3.util.ResizableDoubleArray;
import tripwave.analysis.internal.Session;

/** All of one series, for an analysis that needs hindsight. */
public final class HeldColumn {
  private final ResizableDoubleArray values = new ResizableDoubleArray();
  private final ResizableDoubleArray times = new ResizableDoubleArray();

  /** Reads the first series of some rows, and throws {@code tooLong} on passing {@code most}. */
  public HeldColumn(Session session, Rows rows, int most, Supplier<RuntimeException> tooLong) {
    new RowOpening(session, rows, "reading", "rows")
        .replay(
            (row, time, missed, partial) -> {
              if (size() == most) {
                throw tooLong.get();
              }
              values.addElement(row[0]);
              times.addElement(time);
            });
  }

  public int size() {
    return values.getNumElements();
  }

  public double value(int row) {
    return values.getElement(row);
  }

  public double time(int row) {
    return times.getElement(row);
  }

  public double[] values() {
    return values.getElements();
  }
}
