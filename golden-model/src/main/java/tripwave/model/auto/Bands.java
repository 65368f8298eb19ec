package tripwave.model.auto;

import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import tripwave.model.auto.reducers.LoudBand;

/** Gives a burst the band in which the spectrum reducer found its rows loud. */
final class Bands {
  /** Rows this far below a burst's strongest, 6 dB, hold only its edges or its gaps. */
  private static final int WEAKER = 128;

  private Bands() {}

  /** Returns the lower edge of a bin, in cycles a sample. */
  static double edge(int bin) {
    return Math.max(-0.5, Math.min(0.5, (bin - 0.5) / BINS - 0.5));
  }

  /**
   * Returns the share of the whole band that the strong rows usually fill, or 1 if there are few.
   */
  static double usualWidth(Collection<LoudBand> rows) {
    int strongest = rows.stream().mapToInt(LoudBand::level).max().orElse(0);
    int[] widths =
        rows.stream()
            .filter(row -> row.level() >= strongest - WEAKER)
            .mapToInt(row -> row.high() - row.low() + 1)
            .sorted()
            .toArray();
    return widths.length < 16 ? 1 : (double) widths[widths.length / 2] / BINS;
  }

  /** Takes the loud bands by their rows. A burst with none keeps the band that it has. */
  static Anomaly placed(Anomaly burst, NavigableMap<Long, LoudBand> loud) {
    long first = burst.start() / ROW;
    long last = (burst.end() - 1) / ROW;
    // Switching on and off splatters, so the rows that hold the edges are the last resort.
    int edge = last - first >= 2 ? 1 : 0;
    Collection<LoudBand> rows = loud.subMap(first + edge, true, last - edge, true).values();
    int strongest = rows.stream().mapToInt(LoudBand::level).max().orElse(0);
    List<LoudBand> strong = rows.stream().filter(row -> row.level() >= strongest - WEAKER).toList();
    if (strong.isEmpty()) {
      return burst;
    }
    int[] lows = strong.stream().mapToInt(LoudBand::low).sorted().toArray();
    int[] highs = strong.stream().mapToInt(LoudBand::high).sorted().toArray();
    int rare = strong.size() / 10;
    return burst.in(edge(lows[rare] - 1), edge(highs[highs.length - 1 - rare] + 2));
  }
}
