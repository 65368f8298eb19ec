package tripwave.model.fusion;

import org.jspecify.annotations.Nullable;

/**
 * Turns a statistic into events. After an alarm the statistic is capped, so that it falls back in
 * the same time however long the change lasted. The event ends, and the alarm is armed again, once
 * it has spent a window's worth of rows at rest.
 */
final class EventTracker {
  private static final int LEAST_HISTORY = 128;

  private final FusionSettings settings;
  private final int sensors;
  private final Statistic statistic;
  private final double threshold;
  private final FusionListener listener;
  private final History history;

  /** How long before the statistic moves a change may have begun. */
  private final int lag;

  private long earliest;
  private long lastRest;
  private int rested;
  private @Nullable Ballot ballot;
  private long start;
  private long detected;
  private long lastHigh;
  private double score;

  EventTracker(
      FusionSettings settings,
      int sensors,
      Decision decision,
      long firstRow,
      FusionListener listener) {
    this.settings = settings;
    this.sensors = sensors;
    this.listener = listener;
    statistic = Statistic.of(settings, sensors, decision);
    threshold = decision.threshold();
    lag = settings.window();
    history = new History(sensors, Math.max(LEAST_HISTORY, 4 * lag));
    earliest = firstRow;
    lastRest = firstRow - 1;
  }

  /** Returns the array to fill before {@link #judge}. */
  double[] scaled(long row) {
    return history.row(row);
  }

  /** Judges a row and tells whether it is well clear of any alarm. */
  boolean judge(long row) {
    double[] scaled = history.row(row);
    double value = statistic.update(scaled);
    listener.onRow(row, scaled, value, statistic);
    if (ballot != null) {
      ballot.add(scaled, 1);
    }
    if (value >= threshold) {
      if (ballot == null) {
        open(row);
      }
      score += value - threshold;
      statistic.cap(threshold);
      // A row with no readings leaves the statistic at its cap, but shows no change.
      lastHigh = value > threshold ? row : lastHigh;
      rested = 0;
    } else if (value <= statistic.rest()) {
      lastRest = row;
      if (ballot != null && ++rested == settings.window()) {
        close(row, true);
      }
    }
    return ballot == null && value < (statistic.rest() + threshold) / 2;
  }

  /** Returns how long the open event has lasted, or 0. */
  long eventRows(long row) {
    return ballot == null || lastHigh < row ? 0 : row + 1 - start;
  }

  private void open(long row) {
    long from = Math.max(earliest, Math.min(row, lastRest + 1) - lag);
    long oldest = history.oldest(row);
    start =
        from < oldest
            ? Math.max(earliest, lastRest + 1 - lag / 2)
            : history.bestEdge(row, row, from, settings.change());
    detected = row;
    lastHigh = row;
    score = threshold;
    Ballot opened = new Ballot(sensors);
    for (long past = Math.max(start, oldest); past <= row; past++) {
      opened.add(history.row(past), 1);
    }
    ballot = opened;
    listener.onAlarm(start, detected);
  }

  /** Ends the open event, if any, because no more rows will come. */
  void finish(long lastRow) {
    close(lastRow, lastRest > lastHigh);
  }

  private void close(long row, boolean settled) {
    Ballot closing = ballot;
    if (closing == null) {
      return;
    }
    long end = settled ? estimateEnd(row) : row + 1;
    for (long past = Math.max(end, history.oldest(row)); past <= row; past++) {
      closing.add(history.row(past), -1);
    }
    ballot = null;
    earliest = end;
    listener.onEvent(
        new FusionEvent(start, end, detected, score, settled, closing.votes(settings.change())));
  }

  private long estimateEnd(long row) {
    long anchor = Math.max(Math.max(start, lastHigh - 2L * lag), history.oldest(row));
    long nearest = Math.max(anchor, lastHigh - lag);
    return anchor > lastHigh
        ? Math.max(start, lastHigh - lag / 2) + 1
        : history.bestEdge(anchor, nearest, lastHigh, settings.change()) + 1;
  }
}
