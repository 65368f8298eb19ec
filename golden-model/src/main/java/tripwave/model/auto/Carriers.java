package tripwave.model.auto;

import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.BRIEF_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import tripwave.model.auto.reducers.Exceedance;

/** Makes narrow signals of the spectrum reducer's exceedances over one span. */
final class Carriers {
  /** A frequency that comes near its bar this often, and stays under it, is restless. */
  private static final int RESTLESS = 4;

  /** So is one that stands out in this many parts of the span. */
  private static final int PARTS = 16;

  private static final int RESTLESS_PARTS = 14;

  /**
   * An empty band is watched for days, in which noise would reach the plain bar hundreds of times.
   */
  private static final double OVER_NOISE = 1.4;

  /** Of the places that a habit has, this share must show it. */
  private static final double USUALLY = 0.75;

  /** A signal, and the row at which it first stood out. */
  record Found(Anomaly anomaly, long firstRow) {}

  private final Envelope envelope;
  private final List<Cluster> clusters;
  private final NavigableMap<Long, List<Exceedance>> briefByRow = new TreeMap<>();
  private final int[] nearMisses = new int[BINS];

  /** Takes exceedances in the order of their rows. */
  Carriers(List<Exceedance> exceedances, Envelope envelope) {
    this.envelope = envelope;
    clusters = Cluster.all(exceedances);
    for (Exceedance one : exceedances) {
      if (!one.average().isSlow()) {
        briefByRow.computeIfAbsent(one.row(), row -> new ArrayList<>()).add(one);
      }
    }
    for (Cluster cluster : clusters) {
      nearMisses[cluster.peak().bin()] +=
          cluster.strength() > 0.75 && cluster.strength() < 1 ? 1 : 0;
    }
  }

  /** Takes the signal's period in samples, or 0. */
  List<Found> found(double period) {
    // What peaks before the averages have filled is left over from the reducer's warm-up.
    return clusters.stream()
        .filter(cluster -> cluster.peak().row() >= BRIEF_ROWS - 1)
        .filter(
            cluster ->
                cluster.strength() >= 1
                    && cluster.strength()
                        >= Math.max(period > 0 ? 1 : OVER_NOISE, bar(cluster.peak().bin()))
                    && !isHabit(cluster, period))
        .map(cluster -> new Found(cluster.anomaly(), cluster.firstStrongRow()))
        .toList();
  }

  /** A signal's own modulation moves its power about, by more than noise does. */
  private double bar(int bin) {
    int misses =
        Arrays.stream(
                nearMisses,
                Math.max(0, bin - Cluster.NEAR_BINS),
                Math.min(BINS, bin + Cluster.NEAR_BINS + 1))
            .sum();
    BitSet parts = new BitSet();
    long first = envelope.origin / ROW;
    long rows = envelope.end() / ROW - first;
    briefByRow.forEach(
        (row, all) -> {
          if (all.stream().anyMatch(one -> Math.abs(one.bin() - bin) <= Cluster.NEAR_BINS)) {
            parts.set((int) ((row - first) * PARTS / rows));
          }
        });
    return misses >= RESTLESS || parts.cardinality() >= RESTLESS_PARTS ? 1.6 : 1;
  }

  /**
   * Most turns of a faint habit pass only the reducer's lower bars, so those are what is counted.
   */
  private boolean isHabit(Cluster cluster, double period) {
    double at = (double) cluster.peak().row() * ROW;
    double span = (double) (envelope.end() - envelope.origin);
    for (double spacing = period; period > 0 && 3 * spacing <= span; spacing += period) {
      int places = 0;
      int shown = 0;
      for (double place = (double) envelope.origin + (at - (double) envelope.origin) % spacing;
          place < (double) envelope.end() && spacing > 8 * ROW;
          place += spacing) {
        if (Math.abs(place - at) > spacing / 2) {
          places++;
          shown += showsAt(Math.round(place / ROW), cluster.peak().bin()) ? 1 : 0;
        }
      }
      if (places >= 3 && shown >= USUALLY * places) {
        return true;
      }
    }
    return false;
  }

  private boolean showsAt(long row, int bin) {
    return briefByRow.subMap(row - 2, row + 3).values().stream()
        .flatMap(List::stream)
        .anyMatch(one -> Math.abs(one.bin() - bin) <= Cluster.NEAR_BINS);
  }
}
