package tripwave.model.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Judges each frame of a periodic signal against the same phase of the nine periods around it. */
final class FrameLevels {
  private static final int FRAME = 256;

  /** A faint change must last this many frames. */
  private static final int LONG = 8;

  private static final double LEAST_DB = 1;
  private static final double LEAST_LONG_DB = 0.7;

  /** Sparks and switching supplies raise a single frame by a few dB all the time. */
  private static final double LEAST_LONE_DB = 6;

  /** A block that straddles a frame's edge lends it about this share of its neighbour's power. */
  private static final float SPILL = 0.06f;

  /** A habit shows at this share of its places, with this share of the score. */
  private static final double USUALLY = 0.75;

  private static final double ALIKE = 0.4;

  private final Fold fold;
  private final int phases;
  private final float[] usual;
  private final List<Anomaly> found = new ArrayList<>();
  private final List<Habits.Member> habits = new ArrayList<>();

  FrameLevels(Envelope envelope, double period) {
    phases = (int) Math.max(1, Math.round(period / Math.max(4, envelope.blocksOf(FRAME))));
    fold = new Fold(envelope, period, phases);
    usual = new float[fold.frames];
    for (int n = 0; n < usual.length; n++) {
      int periods = (fold.frames - n % phases - 1) / phases + 1;
      int first = Math.max(0, Math.min(periods - Fold.AROUND, n / phases - Fold.AROUND / 2));
      usual[n] = Ranks.medianOfNine(fold.power, first * phases + n % phases, phases);
    }
    float[] brief = new float[usual.length];
    for (int n = 0; n < brief.length; n++) {
      float spill =
          SPILL * Math.max(usual[Math.max(0, n - 1)], usual[Math.min(usual.length - 1, n + 1)]);
      brief[n] = Envelope.decibels((fold.power[n] + spill) / (usual[n] + spill));
    }
    float[] lengthy = new float[brief.length];
    for (int n = 0; n + LONG <= brief.length; n++) {
      for (int k = 0; k < LONG; k++) {
        lengthy[n] += brief[n + k] / LONG;
      }
    }
    test(brief, 1, LEAST_DB, brief);
    test(lengthy, LONG, LEAST_LONG_DB, brief);
    found.sort(Comparator.comparingLong(Anomaly::start));
  }

  /** Returns the pieces that stand out, in order. They may overlap. */
  List<Anomaly> pieces() {
    return found;
  }

  /** Returns the pieces that stand out of the nine periods, but come round at a longer spacing. */
  List<Habits.Member> habits() {
    return habits;
  }

  /** Returns the steps, each over the period in which it came in. */
  List<Anomaly> steps() {
    // Mirrored at its ends, the series shows a step that is only three periods from one.
    float[] levels = fold.levels();
    float[] mirrored = new float[levels.length + 4];
    for (int n = -2; n < levels.length + 2; n++) {
      mirrored[n + 2] = levels[n < 0 ? -n - 1 : Math.min(n, 2 * levels.length - n - 1)];
    }
    return Steps.in(mirrored, fold.envelope, -2 * fold.period, fold.period).stream()
        .map(this::placed)
        .toList();
  }

  /** Finds the frame from which the signal is more like the periods after than those before. */
  private Anomaly placed(Anomaly step) {
    int middle =
        (int)
            Math.round(
                (((double) (step.start() + step.end()) / 2 - (double) fold.envelope.origin)
                        / fold.envelope.block)
                    / fold.period);
    int first = (Math.max(3, Math.min(fold.periods() - 3, middle)) - 1) * phases;
    int edge = first;
    double sum = 0;
    double least = 0;
    for (int n = first; n < first + 2 * phases; n++) {
      int at = first + n % phases;
      double before =
          Envelope.decibels(
              fold.power[n]
                  / Math.sqrt((double) fold.power[at - phases] * fold.power[at - 2 * phases]));
      double after =
          Envelope.decibels(
              fold.power[n]
                  / Math.sqrt((double) fold.power[at + 2 * phases] * fold.power[at + 3 * phases]));
      sum += Math.abs(before) - Math.abs(after);
      if (sum < least) {
        least = sum;
        edge = n + 1;
      }
    }
    return step.over(sampleAt(edge), sampleAt(edge + phases));
  }

  /** Returns the power between two samples against what is usual there, in dB. */
  double levelOf(long start, long end) {
    double frame = fold.frame() * fold.envelope.block;
    int from =
        (int)
            Math.max(
                0, Math.min(usual.length - 1, (double) (start - fold.envelope.origin) / frame));
    return levelOfFrames(
        from,
        (int)
            Math.max(
                from + 1, Math.min(usual.length, (double) (end - fold.envelope.origin) / frame)));
  }

  private double levelOfFrames(int from, int to) {
    double power = 0;
    double normal = 0;
    for (int n = from; n < to; n++) {
      power += fold.power[n];
      normal += usual[n];
    }
    return Envelope.decibels(power / normal);
  }

  /** Tests departures in dB that each cover some frames. */
  private void test(float[] departures, int frames, double least, float[] brief) {
    float[] bars = bars(departures, least);
    for (int n = 0; n < departures.length; n++) {
      if (Math.abs(departures[n]) <= bars[n % phases]) {
        continue;
      }
      int first = n;
      int peak = n;
      float sign = Math.signum(departures[n]);
      while (n + 1 < departures.length && sign * departures[n + 1] > bars[(n + 1) % phases]) {
        n++;
        peak = sign * departures[n] > sign * departures[peak] ? n : peak;
      }
      int from = first;
      int to = n + frames;
      while (to - from > 1 && sign * brief[from] < least) {
        from++;
      }
      while (to - from > 1 && sign * brief[to - 1] < least) {
        to--;
      }
      Anomaly piece =
          Anomaly.of(
              sampleAt(from),
              sampleAt(to),
              sign > 0 ? Anomaly.What.BURST : Anomaly.What.DROPOUT,
              levelOfFrames(from, to));
      int every = habitOf(departures, peak);
      if (every > 0) {
        habits.add(new Habits.Member(piece, every * fold.period * fold.envelope.block));
      } else if (piece.end() > Envelope.START_UP
          && (n - first + frames > 1 || standsAlone(peak, sign))) {
        found.add(piece);
      }
    }
  }

  /** One frame is not believed unless it stands out wherever in a block its edges really lie. */
  private boolean standsAlone(int frame, float sign) {
    for (double shift : new double[] {-0.5, 0, 0.5}) {
      double from =
          Math.max(0, Math.min(fold.envelope.length - fold.frame(), frame * fold.frame() + shift));
      if (sign * Envelope.decibels(fold.envelope.between(from, from + fold.frame()) / usual[frame])
          < LEAST_LONE_DB) {
        return false;
      }
    }
    return true;
  }

  /** A phase that carries traffic is held to its own spread, and none to less than the usual. */
  private float[] bars(float[] departures, double least) {
    float[] spreads = new float[phases];
    float[] column = new float[fold.periods()];
    for (int phase = 0; phase < phases; phase++) {
      for (int k = 0; k < column.length; k++) {
        column[k] = Math.abs(departures[k * phases + phase]);
      }
      // Three quarters of a normal variable lie within 1.15 deviations.
      spreads[phase] = Ranks.select(column, column.length, 0.75) / 1.15f;
    }
    float typical = Ranks.of(spreads, 0.5);
    for (int phase = 0; phase < phases; phase++) {
      spreads[phase] = (float) Math.max(least, Squelch.Z * Math.max(typical, spreads[phase]));
    }
    return spreads;
  }

  /** Returns how many periods apart a frame's departure recurs, or 0. */
  private int habitOf(float[] departures, int frame) {
    for (int every = 2; every <= fold.periods() / 3; every++) {
      int places = 0;
      int alike = 0;
      for (int n = frame % (every * phases); n < departures.length; n += every * phases) {
        places += n == frame ? 0 : 1;
        alike += n != frame && departures[n] / departures[frame] > ALIKE ? 1 : 0;
      }
      if (places >= 3 && alike >= USUALLY * places) {
        return every;
      }
    }
    return 0;
  }

  private long sampleAt(int frame) {
    return fold.envelope.sampleAt(frame * fold.frame());
  }
}
