package tripwave.model.predict;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import tripwave.model.bocd.IntervalTimer;
import tripwave.model.bocd.Segment;

/** One sub-band's history, and every method's decisions and score on it. */
public final class SubBand {
  private static final Method[] METHODS = Method.values();

  private final int band;
  private final int cap;
  private final PredictSettings settings;
  private final OriginalPredictor[] originals;
  private final ChangepointPredictor lognormal;
  private final ChangepointPredictor empirical;
  private final @Nullable Segment[] segments = new Segment[2];

  /** A ring, one latency long, of decisions that await their step: a bit for each method. */
  private final int[] decisions;

  /** The age at each of those decisions, negated if the sub-band was busy. */
  private final int[] ages;

  private final long[] collisions = new long[METHODS.length];
  private final long[] missed = new long[METHODS.length];

  private boolean busy;
  private int age;
  private int slot;
  private int untilRefit;
  private long steps;
  private long scored;
  private long busySteps;
  private long flips;

  SubBand(int band, int cap, PredictSettings settings) {
    this.band = band;
    this.cap = cap;
    this.settings = settings;
    this.originals =
        new OriginalPredictor[] {
          new OriginalPredictor(false, settings), new OriginalPredictor(true, settings)
        };
    this.lognormal = new ChangepointPredictor(Method.LOGNORMAL, settings);
    this.empirical = new ChangepointPredictor(Method.EMPIRICAL, settings);
    this.decisions = new int[settings.latency()];
    this.ages = new int[settings.latency()];
    this.untilRefit = settings.evaluationInterval();
  }

  /** Returns the share of steps that were busy. */
  public double occupancy() {
    return (double) busySteps / Math.max(1, steps);
  }

  /** Returns how often the sub-band changed state. */
  public long flips() {
    return flips;
  }

  /** Returns the latest busy or idle intervals that belong together, or null before any ended. */
  public @Nullable Segment intervals(boolean ofBusy) {
    return segments[ofBusy ? 1 : 0];
  }

  /** Returns a method's score so far. */
  public Score score(Method method) {
    return new Score(scored, collisions[method.index()], missed[method.index()]);
  }

  /** Returns whether a method would send in the step that lies one latency after the latest. */
  public boolean willSend(Method method) {
    return (decide() >> method.index() & 1) != 0;
  }

  /** Takes a step, and returns a bit for each method that had chosen to send in it. */
  int step(boolean nowBusy, Iterator<IntervalEstimate> ended) {
    if (steps > 0 && nowBusy != busy) {
      if (flips++ > 0) {
        learn(ended);
      }
      age = 0;
    }
    busy = nowBusy;
    age = Math.min(age + 1, IntervalTracker.LONGEST + 1);
    busySteps += busy ? 1 : 0;

    int due = decisions[slot];
    if (steps++ >= settings.latency()) {
      settle(due, ages[slot]);
    }
    if (--untilRefit == 0) {
      untilRefit = settings.evaluationInterval();
      originals[0].refit();
      originals[1].refit();
    }
    decisions[slot] = decide();
    ages[slot] = busy ? -age : age;
    slot = slot + 1 == decisions.length ? 0 : slot + 1;
    return due;
  }

  private void learn(Iterator<IntervalEstimate> ended) {
    IntervalEstimate interval = ended.hasNext() ? ended.next() : null;
    if (interval == null || interval.model() != IntervalTimer.model(band, busy)) {
      throw new IllegalStateException(
          "the tracker lost sub-band " + band + "'s interval that ended at step " + steps);
    }
    int kind = busy ? 1 : 0;
    segments[kind] = interval.segment();
    originals[kind].learnInterval(interval.length());
    lognormal.learn(busy, interval, cap);
    empirical.learn(busy, interval, cap);
  }

  private void settle(int sent, int ageThen) {
    originals[ageThen < 0 ? 1 : 0].learnOutcome(Math.abs(ageThen), busy);
    if (steps > settings.unscored()) {
      scored++;
      long[] errors = busy ? collisions : missed;
      int wrong = busy ? sent : ~sent;
      for (int method = 0; method < METHODS.length; method++) {
        errors[method] += wrong >> method & 1;
      }
    }
  }

  private int decide() {
    return bit(Method.NO_FLIP, !busy)
        | bit(Method.ORIGINAL, originals[busy ? 1 : 0].sends(age))
        | bit(Method.LOGNORMAL, lognormal.sends(busy, age))
        | bit(Method.EMPIRICAL, empirical.sends(busy, age));
  }

  static int bit(Method method, boolean sends) {
    return sends ? 1 << method.index() : 0;
  }
}
