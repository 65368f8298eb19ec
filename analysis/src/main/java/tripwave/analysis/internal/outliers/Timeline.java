package tripwave.analysis.internal.outliers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.model.SettingException;

/** The equally spaced slots of a series, gaps included, and where each lies in the input. */
public final class Timeline {
  static final int MAX_SLOTS = 2_000_000;
  private static final double MONTH = 365.25 * 86_400 / 12;

  private static final MathContext DIGITS = new MathContext(13);

  private final Timing timing;
  private final double step;
  private final ResizableDoubleArray positions = new ResizableDoubleArray();
  private final ResizableDoubleArray times = new ResizableDoubleArray();
  private boolean timed;
  private long furthest;
  private int recorded;
  private long missed;

  /** Takes the time between rows in the input's own unit, or NaN. */
  Timeline(Timing timing, double step) {
    this.timing = timing;
    this.step = step;
  }

  static SettingException tooLong(Timing timing) {
    return new SettingException(
        "the series, with its gaps, is longer than the limit of 2,000,000 values\n"
            + (timing.isSampled() ? "Give a longer `step`." : "Analyse a part of it."));
  }

  /** Appends a reading, after empty slots for those missed, and returns its slot. */
  int add(long position, double time, long missedBefore) {
    int gap = (int) Math.min(missedBefore, Rows.LONGEST_GAP);
    if (size() + gap >= MAX_SLOTS) {
      throw tooLong(timing);
    }
    double last = gap == 0 ? time : time(size() - 1);
    for (int k = 1; k <= gap; k++) {
      positions.addElement(Double.NaN);
      times.addElement(last + (time - last) * k / (gap + 1));
    }
    positions.addElement((double) position);
    times.addElement(time);
    timed |= !Double.isNaN(time);
    furthest = Math.max(furthest, position);
    recorded++;
    missed += missedBefore;
    return size() - 1;
  }

  public int size() {
    return positions.getNumElements();
  }

  public Timing timing() {
    return timing;
  }

  boolean hasTimes() {
    return timed;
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

  /** Returns the last slot up to this one that was recorded. */
  int lastRecorded(int slot) {
    int last = slot;
    while (!isRecorded(last)) {
      last--;
    }
    return last;
  }

  /** Returns the position of a recorded slot, or of one after the last. */
  long position(int slot) {
    return slot < size()
        ? (long) positions.getElement(slot)
        : furthest + (slot - size() + 1L) * timing.span();
  }

  /** Returns the time of any slot, even one after the last, or NaN. */
  public double time(int slot) {
    int last = size() - 1;
    if (slot <= last) {
      return times.getElement(slot);
    }
    long months = timing.isClock() ? Math.round(step / MONTH) : 0;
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
    return timing.label(time(slot));
  }
}
