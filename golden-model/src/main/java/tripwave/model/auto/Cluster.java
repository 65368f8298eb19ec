package tripwave.model.auto;

import static tripwave.model.auto.reducers.SpectrumRules.BRIEF_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.events.Disturbance;

/** Exceedances that lie together in time and frequency. */
final class Cluster {
  /** Exceedances this few bins and rows apart are of one signal. */
  static final int NEAR_BINS = 5;

  private static final int NEAR_ROWS = 12;

  /** The reducer takes a signal that lasts this many rows for the new normal. */
  private static final int ABSORBED_ROWS = 200;

  private final List<Exceedance> members = new ArrayList<>();
  private Exceedance peak;

  private Cluster(Exceedance first) {
    peak = first;
  }

  /** Takes exceedances in the order of their rows. */
  static List<Cluster> all(List<Exceedance> exceedances) {
    List<Cluster> all = new ArrayList<>();
    List<Cluster> open = new ArrayList<>();
    for (Exceedance next : exceedances) {
      open.removeIf(
          cluster ->
              cluster.members.get(cluster.members.size() - 1).row() + NEAR_ROWS < next.row());
      Cluster home = null;
      for (int n = 0; n < open.size() && home == null; n++) {
        home = Math.abs(open.get(n).peak.bin() - next.bin()) <= NEAR_BINS ? open.get(n) : null;
      }
      if (home == null) {
        home = new Cluster(next);
        open.add(home);
        all.add(home);
      }
      home.members.add(next);
      home.peak = strengthOf(next) > home.strength() ? next : home.peak;
    }
    return all;
  }

  Exceedance peak() {
    return peak;
  }

  /** Returns the highest rise over what is usual, where 1 is the bar. */
  double strength() {
    return strengthOf(peak);
  }

  long firstStrongRow() {
    return members.stream().filter(one -> strengthOf(one) >= 1).findFirst().orElse(peak).row();
  }

  /** The brief averages place a signal if they see it well. A slow one peaks as the signal ends. */
  Anomaly anomaly() {
    double slowPeak =
        members.stream()
            .filter(one -> one.average().isSlow())
            .mapToDouble(Cluster::strengthOf)
            .max()
            .orElse(0);
    LongSummaryStatistics brief = rowsOf(one -> !one.average().isSlow() && strengthOf(one) >= 0.7);
    LongSummaryStatistics slow =
        rowsOf(one -> one.average().isSlow() && strengthOf(one) >= Math.max(0.9, 0.85 * slowPeak));
    long first = brief.getMin() - 1;
    long last = Math.max(first + 1, brief.getMax() - BRIEF_ROWS / 2);
    if (brief.getCount() == 0 || slow.getMax() > last + NEAR_ROWS) {
      first = members.get(0).row() - BRIEF_ROWS;
      last = Math.max(first + 1, slow.getMax() - BRIEF_ROWS);
    }
    IntSummaryStatistics bins =
        members.stream()
            .filter(one -> strengthOf(one) >= 0.8 * strength())
            .flatMapToInt(one -> IntStream.of(one.bin() - one.average().bins() + 1, one.bin()))
            .summaryStatistics();
    double level =
        Envelope.decibels(members.stream().mapToDouble(Cluster::ratio).max().orElseThrow());
    return Anomaly.of(
            Math.max(0, first) * ROW, (Math.max(0, last) + 1) * ROW, Anomaly.What.CARRIER, level)
        .in(Bands.edge(bins.getMin() - 1), Bands.edge(bins.getMax() + 2))
        .as(last - first > ABSORBED_ROWS ? Disturbance.Kind.UNKNOWN : Disturbance.Kind.PASSING);
  }

  private LongSummaryStatistics rowsOf(Predicate<Exceedance> test) {
    return members.stream().filter(test).mapToLong(Exceedance::row).summaryStatistics();
  }

  private static double ratio(Exceedance one) {
    return (double) one.value() / one.usual();
  }

  private static double strengthOf(Exceedance one) {
    return (ratio(one) - 1) / (bar(one.average()) - 1);
  }

  /** Returns how many times its usual level an average must reach. Noise and idle cells do not. */
  private static double bar(Average average) {
    return switch (average) {
      case BRIEF_NARROW -> 3.9;
      case BRIEF_WIDE -> 3;
      case SLOW_NARROW -> 1.5;
      case SLOW_WIDE -> 1.4;
    };
  }
}
