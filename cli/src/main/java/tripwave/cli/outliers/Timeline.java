package tripwave.cli.outliers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import tripwave.io.ClockTime;

/** The equally spaced slots of a series, gaps included, and where each lies in the input. */
final class Timeline {
  private static final int MAX_SLOTS = 2_000_000;
  private static final double MONTH = 365.25 * 86_400 / 12;

  private static final MathContext DIGITS = new MathContext(13);

  /** A model has forgotten everything after this many missing values, so more need no room. */
  private static final int LONGEST_GAP = 10_000;

  /** What positions count. */
  enum Unit {
    ROW("row"),
    SWEEP("sweep"),
    SAMPLE("sample");

    final String noun;

    Unit(String noun) {
      this.noun = noun;
    }
  }

  private final Unit unit;
  private final int span;
  private final double step;
  private final double seconds;
  private final boolean clock;
  private final DoubleFunction<String> labels;
  private final ResizableDoubleArray positions = new ResizableDoubleArray();
  private final ResizableDoubleArray times = new ResizableDoubleArray();
  private boolean timed;
  private int recorded;
  private long missed;

  private Timeline(
      Unit unit,
      int span,
      double step,
      double seconds,
      boolean clock,
      DoubleFunction<String> labels) {
    this.unit = unit;
    this.span = span;
    this.step = step;
    this.seconds = seconds;
    this.clock = clock;
    this.labels = labels;
  }

  /**
   * Starts the timeline of a table.
   *
   * @param step the time between rows in the table's own unit, or NaN
   * @param seconds the same in seconds, or NaN
   * @param clock whether times are seconds since 1970
   */
  static Timeline ofRows(
      double step, double seconds, boolean clock, DoubleFunction<String> labels) {
    return new Timeline(Unit.ROW, 1, step, seconds, clock, labels);
  }

  static Timeline ofSweeps(double seconds) {
    return new Timeline(Unit.SWEEP, 1, seconds, seconds, true, ClockTime::format);
  }

  static Timeline ofSamples(int span, double seconds, DoubleFunction<String> labels) {
    return new Timeline(Unit.SAMPLE, span, seconds, seconds, false, labels);
  }

  static void requireRoom(int slot, Unit unit) {
    if (slot >= MAX_SLOTS) {
      throw new IllegalArgumentException(
          "the series, with its gaps, is longer than the limit of 2,000,000 values\n"
              + (unit == Unit.SAMPLE ? "Give a longer --step." : "Analyse a part of it."));
    }
  }

  /** Appends a reading, after empty slots for those missed, and returns its slot. */
  int add(long position, double time, long missedBefore) {
    int gap = (int) Math.min(missedBefore, LONGEST_GAP);
    requireRoom(size() + gap, unit);
    double last = gap == 0 ? time : time(size() - 1);
    for (int k = 1; k <= gap; k++) {
      positions.addElement(Double.NaN);
      times.addElement(last + (time - last) * k / (gap + 1));
    }
    positions.addElement((double) position);
    times.addElement(time);
    timed |= !Double.isNaN(time);
    recorded++;
    missed += missedBefore;
    return size() - 1;
  }

  int size() {
    return positions.getNumElements();
  }

  Unit unit() {
    return unit;
  }

  int span() {
    return span;
  }

  /** Returns the time between slots, or NaN. */
  double seconds() {
    return seconds;
  }

  boolean hasTimes() {
    return timed;
  }

  boolean hasClock() {
    return clock;
  }

  int recorded() {
    return recorded;
  }

  /** Returns how many readings were never recorded. */
  long missed() {
    return missed;
  }

  boolean isRecorded(int slot) {
    return !Double.isNaN(positions.getElement(slot));
  }

  /** Returns the position of a recorded slot, or of one after the last. */
  long position(int slot) {
    int known = Math.min(slot, size() - 1);
    return (long) positions.getElement(known) + (long) (slot - known) * span;
  }

  /** Returns the time of any slot, even one after the last, or NaN. */
  double time(int slot) {
    int last = size() - 1;
    if (slot <= last) {
      return times.getElement(slot);
    }
    long months = clock ? Math.round(step / MONTH) : 0;
    if (months > 0 && date(last - 1).plusMonths(months).equals(date(last))) {
      return (double) date(last).plusMonths(months * (slot - last)).toEpochSecond(ZoneOffset.UTC);
    }
    // Thirteen digits hide the binary error in steps such as 0.1.
    double time = times.getElement(last) + (slot - last) * step;
    return Double.isFinite(time) ? new BigDecimal(time, DIGITS).doubleValue() : Double.NaN;
  }

  private LocalDateTime date(int slot) {
    return LocalDateTime.ofEpochSecond((long) times.getElement(slot), 0, ZoneOffset.UTC);
  }

  @Nullable String label(int slot) {
    return Double.isNaN(time(slot)) ? null : labels.apply(time(slot));
  }
}
