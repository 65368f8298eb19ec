package tripwave.model.auto;

import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.events.Disturbance;
import tripwave.model.events.Pattern;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;

/**
 * Makes anomalies of what the reducers give. It judges a span of the signal at a time, and settles
 * the middle of each, so its memory is bounded. What it finds depends only on what the reducers
 * say, and not on how their reports are interleaved.
 */
public final class Interpreter implements EnvelopeListener, SpectrumListener, ExcursionListener {
  /** Hears what is found, on the thread that feeds the interpreter. */
  public interface Listener {
    /** Says what kind of signal the latest span held. */
    default void recognised(Signal signal) {}

    /** Something has begun. Later samples may show that it was nothing. */
    default void alarm(long start) {}

    /** Gives an anomaly that later samples cannot change, in the order of their starts. */
    void anomaly(Anomaly anomaly);

    /** Gives a habit of the signal, at the end of the input. */
    default void pattern(Pattern<Anomaly> pattern) {}
  }

  /** A shorter input has no floor to speak of. */
  public static final int FEWEST_BLOCKS = 32;

  /** Traffic moves the divergence past its threshold, but not by this factor. */
  private static final double CLEAR_SHAPE = 4;

  private static final int FIRST_LOOK = 1 << 15;

  private final InterpreterSettings settings;
  private final @Nullable KldSettings divergence;
  private final Listener listener;
  private final EnvelopeHistory history;
  private final List<Exceedance> exceedances = new ArrayList<>();
  private final NavigableMap<Long, LoudBand> loud = new TreeMap<>();
  private final List<Excursion> excursions = new ArrayList<>();
  private final Judge judge = new Judge();
  private final Habits habits = new Habits();

  /** Anomalies that the next span may yet extend, or that wait behind one, in order. */
  private final List<Anomaly> pending = new ArrayList<>();

  private final List<Anomaly> lately = new ArrayList<>();
  private Envelope.@Nullable Offset dc;
  private @Nullable Squelch squelch;
  private @Nullable Signal signal;
  private long settled;
  private long due;
  private long quietFrom;
  private long spectrumHeard;

  /** Takes the settings of the divergence reducer, or null if there is none. */
  public Interpreter(
      InterpreterSettings settings, @Nullable KldSettings divergence, Listener listener) {
    this.settings = settings;
    this.divergence = divergence;
    this.listener = listener;
    this.history = new EnvelopeHistory(settings.block());
    this.due = settings.span();
  }

  @Override
  public void block(int sumI, int sumQ, long energy) {
    history.add(sumI, sumQ, energy);
    long end = history.end();
    if (signal == null
        && divergence == null
        && end >= Math.max(FIRST_LOOK, 256L * settings.block())
        && Long.bitCount(end) == 1) {
      // Alarms need not wait for the first verdict.
      Envelope soFar = history.cut(0, end, settings.step(), null);
      dc = soFar.dc;
      squelch = Squelch.learn(soFar);
    }
    if (squelch != null && dc != null) {
      test(squelch.smoothing(), squelch.high(), dc);
      // A strong burst need not wait for the long smoothing that an empty band is given.
      test(Math.max(1, 128 / settings.block()), Math.max(squelch.high(), 10 * squelch.floor()), dc);
    }
  }

  @Override
  public void exceedance(Exceedance exceedance) {
    exceedances.add(exceedance);
  }

  @Override
  public void loudBand(LoudBand band) {
    loud.put(band.row(), band);
  }

  @Override
  public void rowsDone(long rows) {
    spectrumHeard = rows * ROW;
  }

  @Override
  public void alarm(long start) {
    if (divergence != null && squelch == null) {
      raise(start * divergence.decimation());
    }
  }

  @Override
  public void excursion(Excursion one) {
    if (divergence == null) {
      return;
    }
    long each = divergence.decimation();
    excursions.add(
        new Excursion(one.start() * each, one.end() * each, one.peakAt() * each, one.peak()));
  }

  /** Returns the sample that the reducers must have reported up to for the next verdict. */
  public long due() {
    return due;
  }

  /** Returns a sample before which no further anomaly will start. */
  public long settled() {
    long earliest = Math.max(0, settled - 2L * settings.hop());
    return pending.isEmpty() ? earliest : Math.min(pending.get(0).start(), earliest);
  }

  /** Judges what it can, given that the divergence has said all of the samples before this one. */
  public void advanceTo(long sample) {
    while (due <= Math.min(sample, Math.min(spectrumHeard, history.end()))) {
      judgeUpTo(due, false);
      due += settings.hop();
    }
  }

  /** Gives all the rest. Every reducer must have finished. */
  public void finish() {
    spectrumHeard = Long.MAX_VALUE;
    advanceTo(Long.MAX_VALUE);
    if (history.end() >= (long) FEWEST_BLOCKS * settings.block()) {
      judgeUpTo(history.end(), true);
    }
    habits.drain().forEach(listener::pattern);
  }

  private void test(int blocks, double bar, Envelope.Offset offset) {
    if (history.isMultipleOf(blocks) && history.latest(blocks, offset) > bar) {
      raise(history.end() - (long) blocks * settings.block());
    }
  }

  /** One alarm stands for all that follows it closely, such as the pulses of a message. */
  private void raise(long start) {
    if (start >= quietFrom) {
      listener.alarm(start);
    }
    quietFrom = Math.max(quietFrom, start + settings.hop() / 16);
  }

  private void judgeUpTo(long end, boolean isLast) {
    long origin = Math.max(0, Math.min(end - settings.span(), settled - margin())) / ROW * ROW;
    origin -= origin % settings.block();
    Envelope envelope =
        history.cut(
            Math.max(origin, history.start()), end, settings.step(), judge.isBusy() ? dc : null);
    dc = envelope.dc;
    Judge.Verdict verdict = judge.judge(evidence(envelope));
    listener.recognised(verdict.signal());
    signal = verdict.signal();
    squelch = judge.squelch();
    long from = settled;
    settled = isLast ? end : Math.max(settled, end - margin());
    verdict.habits().stream()
        .filter(habit -> habit.anomaly().start() >= from && habit.anomaly().start() < settled)
        .sorted(Comparator.comparingLong(habit -> habit.anomaly().start()))
        .forEach(habits::add);
    for (Anomaly found : verdict.anomalies()) {
      if (found.end() > from - ROW && found.start() < settled) {
        hold(found, from);
      }
    }
    pending.sort(Comparator.comparingLong(Anomaly::start));
    lately.removeIf(old -> old.end() < envelope.origin);
    while (!pending.isEmpty() && (isLast || pending.get(0).end() < settled)) {
      Anomaly whole = pending.remove(0);
      boolean cutShort =
          isLast && whole.end() >= end - settings.block() && whole.what() != Anomaly.What.STEP;
      lately.add(whole);
      listener.anomaly(
          cutShort ? whole.as(Disturbance.Kind.UNKNOWN).over(whole.start(), end) : whole);
    }
  }

  /** Spans overlap, so what was found in the last one is found again, and may have grown. */
  private void hold(Anomaly found, long from) {
    for (int n = 0; n < pending.size(); n++) {
      if (pending.get(n).start() < from && isSame(pending.get(n), found)) {
        pending.set(
            n,
            pending
                .get(n)
                .over(pending.get(n).start(), Math.max(pending.get(n).end(), found.end())));
        return;
      }
    }
    if (lately.stream().noneMatch(old -> isSame(old, found))) {
      pending.add(found.over(Math.max(found.start(), from - 2L * settings.hop()), found.end()));
    }
  }

  private static boolean isSame(Anomaly one, Anomaly other) {
    boolean narrow = one.what() == Anomaly.What.CARRIER || other.what() == Anomaly.What.CARRIER;
    return one.isNear(other, 0) && (!narrow || one.sharesBandWith(other));
  }

  /** Returns how much must be seen on each side of a sample to settle it. */
  private long margin() {
    long periods = signal == null ? 0 : Math.round((Steps.SIDE + 1) * signal.period());
    return Math.max(periods, Math.min(settings.span() / 8, settings.hop() / 2));
  }

  private Judge.Evidence evidence(Envelope envelope) {
    long firstRow = envelope.origin / ROW;
    long endRow = envelope.end() / ROW;
    exceedances.removeIf(one -> one.row() < firstRow);
    loud.headMap(firstRow).clear();
    excursions.removeIf(one -> one.start() < envelope.origin);
    // Within a row, the order of the reducer's reports is its own.
    List<Exceedance> ordered =
        exceedances.stream()
            .filter(one -> one.row() < endRow)
            .sorted(
                Comparator.comparingLong(Exceedance::row)
                    .thenComparing(Exceedance::average)
                    .thenComparingInt(Exceedance::bin))
            .toList();
    NavigableMap<Long, LoudBand> bands = loud.headMap(endRow, false);
    if (divergence == null) {
      return new Judge.Evidence(envelope, ordered, bands, List.of(), 0);
    }
    long delay = (long) divergence.period() * divergence.decimation();
    long window = (long) divergence.window() * divergence.decimation();
    List<Excursion> ended =
        excursions.stream()
            .filter(one -> one.end() < envelope.end() - divergence.decimation())
            .toList();
    List<Anomaly> shapes =
        Shapes.in(ended, delay, window).stream()
            .filter(shape -> shape.score() > CLEAR_SHAPE * divergence.threshold())
            .toList();
    return new Judge.Evidence(envelope, ordered, bands, shapes, delay > window ? delay : 0);
  }
}
