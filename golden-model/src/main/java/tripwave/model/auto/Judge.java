package tripwave.model.auto;

import static java.util.Objects.requireNonNull;
import static tripwave.model.auto.reducers.SpectrumRules.BRIEF_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.LoudBand;

/** Judges one stretch of a signal after another, and makes one anomaly of each disturbance. */
final class Judge {
  /** A transmission that lasts this many samples becomes the new floor. */
  private static final long LONGEST_BURST = 1L << 28;

  /** Pieces this few samples apart are one disturbance. */
  private static final int NEAR = 2048;

  /** Over plain noise a receiver's own spurs show, and they wander by a dB or two. */
  private static final double OVER_NOISE_DB = 2.5;

  /** Strong bursts move a receiver's gain and offset, and its spurs with them. */
  private static final double BESIDE_BURSTS_DB = 6;

  /** The envelope cannot show what happens within a period of fewer blocks than this. */
  private static final int FEWEST_PHASES = 64;

  /**
   * What the reducers gave for a stretch.
   *
   * @param period the divergence's, in samples; 0 if it has none
   */
  record Evidence(
      Envelope envelope,
      List<Exceedance> exceedances,
      NavigableMap<Long, LoudBand> loud,
      List<Anomaly> shapes,
      long period) {}

  record Verdict(Signal signal, List<Anomaly> anomalies, List<Habits.Member> habits) {}

  private final Framing framing = new Framing();
  private @Nullable Squelch squelch;

  /** Where the transmission that outlasted the last stretch began, or -1. */
  private long onSince = -1;

  /** Returns the levels that the last stretch was judged by, unless it was periodic. */
  @Nullable Squelch squelch() {
    return squelch;
  }

  /** Tells whether a transmission is going on, so that the floor cannot be seen. */
  boolean isBusy() {
    return onSince >= 0;
  }

  Verdict judge(Evidence evidence) {
    Envelope whole = evidence.envelope.whole();
    double period = framing.periodOf(whole, Bands.usualWidth(evidence.loud.values()));
    return period > 0 ? framed(evidence, whole, period) : unframed(evidence, whole);
  }

  private Verdict framed(Evidence evidence, Envelope envelope, double period) {
    squelch = null;
    onSince = -1;
    long samples = Math.round(period * envelope.block);
    FrameLevels frames = new FrameLevels(envelope, period);
    List<Anomaly> found = new ArrayList<>();
    for (Anomaly piece : frames.pieces()) {
      Anomaly last = found.isEmpty() ? null : found.get(found.size() - 1);
      // A long piece bridges a gap as long as itself, such as a frame's silent part.
      if (last != null
          && piece.isNear(
              last,
              Math.max(NEAR, Math.min(samples / 2, Math.max(last.length(), piece.length()))))) {
        found.set(found.size() - 1, last.with(piece));
      } else {
        found.add(piece);
      }
    }

    for (Anomaly step : paired(frames.steps(), Fold.FEWEST_PERIODS * samples)) {
      // Near an end, most of the nine periods lie on the far side of the step.
      long reach = Steps.SIDE * samples;
      Anomaly shadow =
          step.over(
              step.start() - reach < envelope.origin ? envelope.origin : step.start(),
              step.end() + reach > envelope.end() ? envelope.end() : step.end());
      found.removeIf(piece -> piece.isNear(shadow, samples));
      found.add(step);
    }
    found.replaceAll(
        one -> one.what() == Anomaly.What.BURST ? Bands.placed(one, evidence.loud) : one);
    for (Carriers.Found carrier :
        new Carriers(evidence.exceedances, envelope).found(period * envelope.block)) {
      absorb(found, carrier);
    }
    for (Anomaly shape : evidence.shapes) {
      boolean known =
          Stream.concat(found.stream(), frames.habits().stream().map(Habits.Member::anomaly))
              .anyMatch(
                  other ->
                      other.isNear(shape, NEAR)
                          || other.isNear(
                              shape.over(shape.start() + samples, shape.end() + samples), NEAR));
      if (!known) {
        found.add(
            Anomaly.of(
                    shape.start(),
                    shape.end(),
                    shape.what(),
                    frames.levelOf(shape.start(), shape.end()))
                .scoring(shape.score()));
      }
    }
    return new Verdict(
        signal(Signal.Kind.PERIODIC, period * envelope.block, envelope.mean(0, envelope.length)),
        found,
        frames.habits());
  }

  /** A narrow signal takes in the pieces that it raised, and is taken in by a dropout or a step. */
  private static void absorb(List<Anomaly> found, Carriers.Found carrier) {
    Anomaly whole = carrier.anomaly();
    for (Anomaly other : List.copyOf(found)) {
      if (other.what() == Anomaly.What.CARRIER
          && Math.abs(other.start() - whole.start()) <= 2 * ROW) {
        // Lines that come on together are one signal's sidebands or harmonics.
        whole =
            whole
                .with(other)
                .in(Math.min(whole.low(), other.low()), Math.max(whole.high(), other.high()));
      }
      boolean related =
          other.what() == Anomaly.What.CARRIER
              ? other.isNear(whole, 0) && other.sharesBandWith(whole)
              : explains(other, carrier) || other.isNear(whole, 0);
      if (!related) {
        continue;
      }
      boolean raisedIt =
          other.what() == Anomaly.What.CARRIER
              || (other.what() == Anomaly.What.BURST
                  && other.length() < whole.length() / 2
                  && other.levelDb() < whole.levelDb());
      if (raisedIt) {
        found.remove(other);
        whole = whole.spanning(other);
      } else if (explains(other, carrier)) {
        if (other.high() - other.low() == 1 && other.what() == Anomaly.What.BURST) {
          found.set(found.indexOf(other), other.in(whole.low(), whole.high()));
        }
        return;
      }
    }
    found.add(whole);
  }

  private Verdict unframed(Evidence evidence, Envelope whole) {
    Envelope envelope = evidence.envelope;
    Squelch fresh = Squelch.learn(envelope);
    Squelch before = squelch;
    boolean hidden =
        before != null
            && isBusy()
            && envelope.end() - onSince < LONGEST_BURST
            && fresh.floor() > before.low();
    Squelch levels = hidden ? requireNonNull(before) : fresh;
    squelch = levels;
    Bursts bursts = new Bursts(envelope, levels);
    boolean steady = !isBusy() && bursts.areOneSignal();
    List<Anomaly> found = new ArrayList<>();
    if (!steady) {
      bursts.transmissions().forEach(burst -> found.add(Bands.placed(burst, evidence.loud)));
    }
    long since =
        found.stream()
            .filter(burst -> burst.end() >= envelope.end() - NEAR)
            .mapToLong(Anomaly::start)
            .min()
            .orElse(-1);
    onSince = since >= 0 && isBusy() && since <= envelope.origin + NEAR ? onSince : since;
    boolean any = !found.isEmpty();
    if (!any) {
      found.addAll(Bursts.dropouts(whole));
    }
    found.addAll(
        paired(Steps.in(levelsBeside(found, whole), whole, 0, whole.blocksOf(ROW)), 64L * ROW));
    for (Carriers.Found carrier : new Carriers(evidence.exceedances, envelope).found(0)) {
      if (carrier.anomaly().levelDb() >= (any ? BESIDE_BURSTS_DB : OVER_NOISE_DB)
          && found.stream()
              .noneMatch(
                  other -> other.what() != Anomaly.What.CARRIER && explains(other, carrier))) {
        absorb(found, carrier);
      }
    }
    if (evidence.period > 0 && evidence.period < (long) FEWEST_PHASES * whole.block) {
      // Behind a slow link the blocks are long, and only the divergence sees inside a period.
      for (Anomaly shape : evidence.shapes) {
        if (found.stream().noneMatch(other -> other.isNear(shape, evidence.period))) {
          found.add(levelled(shape, whole));
        }
      }
    }
    Signal signal =
        any
            ? signal(Signal.Kind.BURSTS, 0, levels.floor())
            : signal(Signal.Kind.STEADY, 0, whole.mean(0, whole.length));
    return new Verdict(signal, found, List.of());
  }

  /** Gives a shape the level of the blocks that it touches, against that of them all. */
  private static Anomaly levelled(Anomaly shape, Envelope envelope) {
    int to = (int) Math.min(envelope.length, (shape.end() - envelope.origin) / envelope.block + 1);
    int from =
        (int) Math.max(0, Math.min(to - 1, (shape.start() - envelope.origin) / envelope.block));
    double db = Envelope.decibels(envelope.mean(from, to) / envelope.mean(0, envelope.length));
    return Anomaly.of(shape.start(), shape.end(), shape.what(), db).scoring(shape.score());
  }

  /** Returns the level of each row, with NaN in and about what was already found. */
  private static float[] levelsBeside(List<Anomaly> found, Envelope envelope) {
    int unit = envelope.blocksOf(ROW);
    float[] levels = new float[envelope.length / unit];
    for (int n = 0; n < levels.length; n++) {
      levels[n] = Envelope.decibels(envelope.mean(n * unit, (n + 1) * unit));
    }
    long samples = (long) unit * envelope.block;
    for (Anomaly one : found) {
      // A receiver takes a while to recover from a strong signal.
      long from = (one.start() - envelope.origin) / samples - 1;
      long to = (one.end() - envelope.origin) / samples + 2 * Steps.SIDE;
      Arrays.fill(levels, (int) Math.max(0, from), (int) Math.min(levels.length, to), Float.NaN);
    }
    return levels;
  }

  /** A large step that is soon undone was a burst or a dropout. */
  private static List<Anomaly> paired(List<Anomaly> steps, long soon) {
    List<Anomaly> paired = new ArrayList<>();
    for (int n = 0; n < steps.size(); n++) {
      Anomaly step = steps.get(n);
      Anomaly next = steps.get(Math.min(n + 1, steps.size() - 1));
      if (Math.abs(step.levelDb()) >= 2
          && Math.abs(step.levelDb() + next.levelDb()) < Math.abs(step.levelDb()) / 3
          && next.isNear(step, soon)) {
        paired.add(
            Anomaly.of(
                step.start(),
                next.start(),
                step.levelDb() > 0 ? Anomaly.What.BURST : Anomaly.What.DROPOUT,
                step.levelDb()));
        n++;
      } else {
        paired.add(step);
      }
    }
    return paired;
  }

  /**
   * Tells whether a narrow signal first stood out during something else, or as that left the
   * averages.
   */
  private static boolean explains(Anomaly other, Carriers.Found carrier) {
    long tail = other.what() == Anomaly.What.STEP ? 64 : BRIEF_ROWS + 1;
    return carrier.firstRow() >= other.start() / ROW - 1
        && carrier.firstRow() <= other.end() / ROW + tail;
  }

  private static Signal signal(Signal.Kind kind, double period, double power) {
    return new Signal(kind, period, Envelope.fullScaleDb(power));
  }
}
