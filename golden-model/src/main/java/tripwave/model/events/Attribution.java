package tripwave.model.events;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.events.Disturbance.Kind;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.KldSettings;

/**
 * Says which samples an excursion is about. A high divergence says only that two windows differ.
 * The same place in the periods before and after says which of them is the odd one: the one whose
 * likeness lasts for fewer periods.
 */
final class Attribution {
  /** A slice whose windows differ by less than this share of the most is too faint to judge. */
  private static final double FAINT = 0.3;

  /** A run ends at a window this much nearer to the other side. Noise must not end it. */
  private static final double CLEARLY_NEARER = 0.5;

  /** The disturbance covers these periods, counted from the test window's. */
  private record Verdict(Kind kind, int first, int last) {}

  private record Run(int periods, boolean ended) {}

  private final LevelHistory history;
  private final int period;
  private final int horizon;
  private final int slice;

  /** Looks {@code horizon} periods each way. */
  Attribution(LevelHistory history, KldSettings settings, int horizon) {
    this.history = history;
    this.period = settings.period();
    this.horizon = horizon;
    this.slice = Math.max(1, Math.max(settings.window() / 4, sliceFor(settings)));
  }

  /** An excursion may hold both an onset and an echo, so it is judged in slices of this length. */
  private static int sliceFor(KldSettings settings) {
    return Math.min(2 * settings.window(), settings.period() / 4);
  }

  List<Piece> of(Excursion excursion) {
    long length = excursion.end() - excursion.start();
    if (length > (long) horizon * period) {
      long probe = Math.max(excursion.peakAt(), excursion.end() - (long) horizon * period);
      Verdict lasting = new Verdict(Kind.LASTING, 0, 0);
      return List.of(piece(excursion.start(), excursion.end(), probe, lasting, excursion.peak()));
    }
    int slices = (int) ((length - 1) / slice + 1);
    long[] edges = new long[slices + 1];
    long[] probes = new long[slices];
    double[] jumps = new double[slices];
    double most = 0;
    edges[0] = excursion.start();
    for (int k = 0; k < slices; k++) {
      edges[k + 1] = excursion.start() + length * (k + 1) / slices;
      boolean holdsPeak = excursion.peakAt() >= edges[k] && excursion.peakAt() < edges[k + 1];
      probes[k] = holdsPeak ? excursion.peakAt() : (edges[k] + edges[k + 1]) / 2;
      jumps[k] = distance(history.histogram(probes[k]), history.histogram(probes[k] - period));
      most = Math.max(most, jumps[k]);
    }

    // Slices with one verdict make one piece, and a faint slice goes with the one before it.
    List<Piece> pieces = new ArrayList<>();
    int strongest = 0;
    while (jumps[strongest] < FAINT * most) {
      strongest++;
    }
    Verdict verdict = judge(probes[strongest]);
    long from = excursion.start();
    for (int k = strongest + 1; k < slices; k++) {
      Verdict next = jumps[k] < FAINT * most ? verdict : judge(probes[k]);
      if (!next.equals(verdict)) {
        double score = excursion.peak() * share(jumps[strongest], most);
        pieces.add(piece(from, edges[k], probes[strongest], verdict, score));
        from = edges[k];
        verdict = next;
        strongest = k;
      } else if (jumps[k] > jumps[strongest]) {
        strongest = k;
      }
    }
    double score = excursion.peak() * share(jumps[strongest], most);
    pieces.add(piece(from, excursion.end(), probes[strongest], verdict, score));
    return pieces;
  }

  private static double share(double jump, double most) {
    return most > 0 ? jump / most : 1;
  }

  private Piece piece(long from, long to, long probe, Verdict verdict, double score) {
    Evidence.Window test = history.summary(probe);
    Evidence.Window reference = history.summary(probe - period);
    Evidence evidence =
        verdict.last() < 0 ? new Evidence(reference, test) : new Evidence(test, reference);
    long start = from + (long) verdict.first() * period;
    long end = Math.min(history.position(), to + (long) verdict.last() * period);
    return new Piece(new Disturbance(start, end, score, verdict.kind(), evidence), to - from);
  }

  private Verdict judge(long probe) {
    Run after = run(probe, period);
    Run before = run(probe - period, -period);
    if (after.ended() && (!before.ended() || after.periods() <= before.periods())) {
      return new Verdict(Kind.PASSING, 0, after.periods() - 1);
    }
    boolean startUp = before.periods() == 1 && after.periods() > 2;
    if ((before.ended() && before.periods() <= after.periods()) || startUp) {
      return new Verdict(Kind.PASSING, -before.periods(), -1);
    }
    return new Verdict(after.periods() == 1 ? Kind.UNKNOWN : Kind.LASTING, 0, 0);
  }

  /** Counts the windows, a step apart, that are not clearly more like the one a step behind. */
  private Run run(long first, int step) {
    int[] own = history.histogram(first);
    int[] other = history.histogram(first - step);
    int periods = 1;
    for (long at = first + step; periods <= horizon && history.hasWindow(at); at += step) {
      int[] counts = history.histogram(at);
      if (distance(counts, other) < CLEARLY_NEARER * distance(counts, own)) {
        return new Run(periods, true);
      }
      periods++;
    }
    return new Run(periods, false);
  }

  /** Hellinger's distance, unscaled. Unlike the divergence it treats both windows alike. */
  private static double distance(int[] a, int[] b) {
    double sum = 0;
    for (int bin = 0; bin < a.length; bin++) {
      double difference = Math.sqrt(a[bin] + 0.5) - Math.sqrt(b[bin] + 0.5);
      sum += difference * difference;
    }
    return sum;
  }
}
