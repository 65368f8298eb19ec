package tripwave.model.changes;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Segment;

/**
 * Finds the changes in a series that never ends, in bounded memory. It raises an alarm as soon as a
 * new run is the most probable, and places the change with hindsight about a cap of values later.
 * Positions count the values that it has taken.
 */
public final class ChangeStream {
  /** Hears of each value's verdict, and then of any alarm or change. */
  public interface Listener {
    /** Gives the heaviest run after the latest value. */
    default void verdict(Segment heaviest) {}

    /** A new run has begun at {@code start}. Hindsight may yet take it for an outlier. */
    void alarm(long start, double probability);

    /** Gives a change, whose rows count from the position {@code origin}. */
    void settled(long origin, Change change);
  }

  /** How many caps of values a change is placed and described from. */
  private static final int CAPS_KEPT = 4;

  private static final double COUNTS_PER_DEVIATION = 16;

  private final ChangeSearch scale;
  private final int cap;
  private final Listener listener;
  private final double[] values;
  private final Segment[] verdicts;

  /** The positions at which a run that was once the heaviest has had its time. */
  private final NavigableSet<Long> due = new TreeSet<>();

  private DoubleConsumer detector = standardised -> {};
  private long count;
  private long lastAlarm;
  private long lastChange;
  private double datumOffset;
  private double lastDatum;

  private ChangeStream(ChangeSearch scale, int cap, Listener listener) {
    this.scale = scale;
    this.cap = cap;
    this.listener = listener;
    this.values = new double[memory(cap)];
    this.verdicts = new Segment[values.length];
  }

  /** Runs in floating point, with the median and noise floor of a search of the first values. */
  public static ChangeStream floating(
      ChangeSearch opening, FloatSettings settings, Listener listener) {
    ChangeStream stream = new ChangeStream(opening, settings.cap(), listener);
    FloatBocd bocd = new FloatBocd(settings);
    stream.detector = standardised -> stream.hear(bocd.update(standardised));
    return stream;
  }

  /**
   * Likewise on model 0 of the detector that {@code open} gives, which is flushed at every value.
   * Its noise floor must be {@link #fixedNoiseFloor}.
   */
  public static ChangeStream fixed(
      ChangeSearch opening,
      BocdSizes sizes,
      BocdSettings settings,
      Function<BocdListener, BocdDetector> open,
      Listener listener) {
    ChangeStream stream = new ChangeStream(opening, sizes.cap(), listener);
    BocdDetector core = open.apply(result -> stream.hear(result.segment(settings)));
    long[] word = new long[1];
    stream.datumOffset = sizes.maxDatum() / 2.0;
    stream.lastDatum = stream.datumOffset;
    stream.detector =
        standardised -> {
          word[0] = BocdDetector.word(0, stream.quantise(standardised, sizes.maxDatum()));
          core.accept(word, 0, 1);
          core.flush();
        };
    return stream;
  }

  /** Returns the noise floor of a stream in fixed point, as a variance in squared counts. */
  public static double fixedNoiseFloor() {
    return COUNTS_PER_DEVIATION * COUNTS_PER_DEVIATION;
  }

  /** Returns how many values back the listener can be pointed, for a detector with this cap. */
  public static int memory(int cap) {
    return CAPS_KEPT * cap;
  }

  /** Takes the next value, which must be finite. */
  public void accept(double value) {
    values[(int) (count % values.length)] = value;
    detector.accept(scale.standardise(value));
  }

  /** Gives the changes that were still waiting for more values. */
  public void finish() {
    if (!due.isEmpty()) {
      settle(count);
      due.clear();
    }
  }

  /** A value outside the range moves the range, and lands a plain gap from the one before. */
  private int quantise(double standardised, int top) {
    double datum = standardised * COUNTS_PER_DEVIATION + datumOffset;
    if (datum < 0 || datum > top) {
      double gap = Math.min(top / 4.0, Quantised.WIDEST_GAP * COUNTS_PER_DEVIATION);
      datum =
          Math.abs(lastDatum - top / 2.0) > gap
              ? top / 2.0
              : lastDatum + Math.copySign(gap, top / 2.0 - lastDatum);
      datumOffset = datum - standardised * COUNTS_PER_DEVIATION;
    }
    lastDatum = datum;
    return (int) Math.round(datum);
  }

  private void hear(Segment heaviest) {
    verdicts[(int) (count++ % verdicts.length)] = heaviest;
    listener.verdict(heaviest);
    long start = count - heaviest.length();
    int wait = cap + 2 * RunTrace.BLIP;
    if (heaviest.length() < cap && start > 0) {
      due.add(start + wait);
      if (start > lastAlarm + RunTrace.BLIP && heaviest.probability() > 0.5) {
        lastAlarm = start;
        listener.alarm(firstChanged(start), heaviest.probability());
      }
    }
    if (due.remove(count)) {
      // Hindsight may move a change by the length of a blip.
      settle(count - wait + RunTrace.BLIP + 1);
    }
  }

  /** A run is born with two values, so it may begin with some from before the step. */
  private long firstChanged(long start) {
    long first = start;
    while (first < Math.min(count - 1, start + RunTrace.BLIP)
        && Math.abs(value(first) - value(start - 1)) < Math.abs(value(first) - value(count - 1))) {
      first++;
    }
    return first;
  }

  private double value(long position) {
    return values[(int) (position % values.length)];
  }

  /** Gives the new changes that start no later than a position. */
  private void settle(long latest) {
    int size = (int) Math.min(count, values.length);
    long origin = count - size;
    double[] recent = new double[size];
    Arrays.setAll(recent, n -> value(origin + n));
    RunTrace trace = new RunTrace(new Series(recent), scale.noise(), cap);
    for (int n = 0; n < size; n++) {
      Segment verdict = verdicts[(int) ((origin + n) % verdicts.length)];
      trace.add(Math.min(n + 1, verdict.length()), verdict.probability());
    }
    for (Change change : trace.changes()) {
      long start = origin + change.start();
      // The oldest values have no past to be judged by, and have had their turn.
      boolean isJudged = origin == 0 || change.start() >= cap;
      if (isJudged && start > lastChange + RunTrace.BLIP && start <= latest) {
        lastChange = start;
        listener.settled(origin, change);
      }
    }
  }
}
