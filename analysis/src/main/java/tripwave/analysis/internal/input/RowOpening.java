package tripwave.analysis.internal.input;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.Session;

/**
 * Reads rows for an analysis. The first can be held, to be learned from, and are then replayed. A
 * request to stop ends the input, but never loses a row that is held.
 */
public final class RowOpening {
  /** Takes each row, in an array that is reused. */
  public interface Sink {
    void accept(double[] values, double time, long missedBefore, boolean isPartial);
  }

  private record Stamp(double time, long missedBefore, boolean isPartial) {}

  private final Session session;
  private final Rows rows;
  private final double[] row;
  private final List<double[]> held = new ArrayList<>();
  private final List<Stamp> stamps = new ArrayList<>();
  private final Progress progress;
  private boolean ended;

  /** Reads {@code rows}, as a {@code task} whose progress counts them as {@code unit}. */
  public RowOpening(Session session, Rows rows, String task, String unit) {
    this.session = session;
    this.rows = rows;
    this.row = new double[rows.channels().size()];
    this.progress = session.progress(task, rows.length(), unit);
  }

  /** Reads on until so many rows are held or the input ends, and returns all that are held. */
  public List<double[]> hold(long count) {
    while (held.size() < count && read()) {
      held.add(row.clone());
      stamps.add(new Stamp(rows.time(), rows.missedBefore(), rows.isPartial()));
    }
    return held;
  }

  /** Gives the sink every row from the first, and frees the held ones once past them. */
  public void replay(Sink sink) {
    for (int n = 0; n < held.size(); n++) {
      Stamp stamp = stamps.get(n);
      sink.accept(held.get(n), stamp.time(), stamp.missedBefore(), stamp.isPartial());
    }
    held.clear();
    stamps.clear();
    while (read()) {
      sink.accept(row, rows.time(), rows.missedBefore(), rows.isPartial());
    }
  }

  private boolean read() {
    ended = ended || session.stopRequested() || !rows.next(row);
    progress.advance(ended ? 0 : 1);
    return !ended;
  }
}
