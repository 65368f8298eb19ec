package tripwave.analysis.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ResizableDoubleArray;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.table.Series;
import tripwave.io.table.Table;

/**
 * A table that was held and put in order. Its series lie side by side: a row is one step of the
 * usual series, or with no times the next value of each.
 */
public final class ArrangedRows implements Rows {
  private static final int MOST_VALUES = 5_000_000;

  private final String name;
  private final List<HeldSeries> all;
  private final Timing timing;
  private final boolean byTime;
  private final int[] next;

  private final ResizableDoubleArray positions = new ResizableDoubleArray();
  private final double step;
  private double time = Double.NaN;

  private ArrangedRows(String name, List<HeldSeries> all) {
    this.name = name;
    this.all = all;
    this.next = new int[all.size()];
    double[] steps =
        all.stream()
            .mapToDouble(held -> held.series().step())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    this.step = steps.length == 0 ? Double.NaN : steps[steps.length / 2];
    this.byTime = all.get(0).key() != null && step > 0;
    this.timing =
        all.stream()
            .filter(held -> held.series().step() == step)
            .findFirst()
            .orElse(all.get(0))
            .timing();
  }

  /** Returns a table's rows, which stream unless it may be several series or run backwards. */
  public static Rows of(Session session, TableRows rows, boolean live) {
    Table table = rows.table();
    if (session.request().by == null && (live || !table.mayNeedArranging())) {
      return rows;
    }
    int most = MOST_VALUES / rows.columns().size();
    return new ArrangedRows(
        table.name(),
        HeldSeries.read(
            session,
            table,
            rows.columns(),
            most,
            () ->
                new InputException(
                    table.name(),
                    "has more than the limit of "
                        + Units.count(most, "row")
                        + " for a table that must be put in order",
                    "Give each sensor a column, with the oldest row first.")));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Channel> channels() {
    boolean oneColumn = all.stream().map(held -> held.series().name()).distinct().count() == 1;
    return all.stream()
        .map(
            held ->
                new Channel(
                    oneColumn && held.key() != null ? held.series().key() : held.title(), null))
        .toList();
  }

  @Override
  public Timing timing() {
    return timing;
  }

  @Override
  public boolean next(double[] values) {
    int earliest = -1;
    for (int n = 0; n < next.length; n++) {
      earliest =
          next[n] < all.get(n).series().size() && (earliest < 0 || timeOf(n) < timeOf(earliest))
              ? n
              : earliest;
    }
    if (earliest < 0) {
      return false;
    }
    time = timeOf(earliest);
    positions.addElement(all.get(earliest).series().row(next[earliest]));
    for (int n = 0; n < next.length; n++) {
      Series series = all.get(n).series();
      double sum = 0;
      int count = 0;
      // Readings of one round may come one after another, but the next round is a step later.
      for (int taken = 0;
          next[n] < series.size() && (byTime ? !(timeOf(n) >= time + 0.9 * step) : taken == 0);
          taken++) {
        double value = series.value(next[n]++);
        sum += Double.isNaN(value) ? 0 : value;
        count += Double.isNaN(value) ? 0 : 1;
        if (Double.isNaN(time)) {
          break;
        }
      }
      values[n] = sum / count;
    }
    return true;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public long position(long row) {
    int last = positions.getNumElements() - 1;
    return last < 0
        ? row
        : (long) positions.getElement((int) Math.min(row, last)) + Math.max(0, row - last);
  }

  @Override
  public long rowAt(long position) {
    return IntStream.range(0, positions.getNumElements())
        .filter(row -> positions.getElement(row) == (double) position)
        .findFirst()
        .orElse(positions.getNumElements());
  }

  private double timeOf(int n) {
    return all.get(n).series().time(next[n]);
  }
}
