package tripwave.io.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The hops of a whole sweep, and the place of each of their bins in order of frequency. */
final class FrequencyGrid {
  final boolean repeatsLast;
  final double binWidth;
  final double low;
  final double high;
  final double[] frequencies;

  private final double[] lows;
  private final double[] widths;
  private final int[][] places;

  /** Learns the grid from the rows of the first few sweeps. */
  FrequencyGrid(List<Hop> rows) {
    List<Hop> fullest =
        rows.stream()
            .collect(Collectors.groupingBy(hop -> hop.low, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(FrequencyGrid::typical)
            .toList();
    long repeats = rows.stream().filter(Hop::repeatsLast).count();
    repeatsLast =
        repeats > 0.7 * rows.size()
            && fullest.stream()
                .anyMatch(hop -> hop.count > Math.rint((hop.high - hop.low) / hop.width));
    lows = fullest.stream().mapToDouble(hop -> hop.low).toArray();
    widths = fullest.stream().mapToDouble(hop -> hop.width).toArray();
    binWidth = widths[0];
    low = lows[0];
    high = fullest.stream().mapToDouble(hop -> hop.high).max().orElseThrow();
    double[] centres =
        fullest.stream().flatMapToDouble(hop -> Arrays.stream(centres(hop))).toArray();
    int[] order =
        IntStream.range(0, centres.length)
            .boxed()
            .sorted(Comparator.comparingDouble(bin -> centres[bin]))
            .mapToInt(Integer::intValue)
            .toArray();
    frequencies = Arrays.stream(order).mapToDouble(bin -> centres[bin]).toArray();
    int[] rank = new int[order.length];
    for (int n = 0; n < order.length; n++) {
      rank[order[n]] = n;
    }
    places = new int[lows.length][];
    for (int n = 0, first = 0; n < lows.length; first += places[n++].length) {
      places[n] = Arrays.copyOfRange(rank, first, first + bins(fullest.get(n)));
    }
  }

  int hops() {
    return lows.length;
  }

  /**
   * Returns the hop's number in order of frequency, or a negative one if it is not of this grid.
   */
  int indexOf(Hop hop) {
    int index = Arrays.binarySearch(lows, hop.low);
    return index >= 0 && Math.abs(hop.width / widths[index] - 1) < 0.01 ? index : -1;
  }

  /** Returns where each of a hop's bins goes in a sweep. */
  int[] places(int index) {
    return places[index];
  }

  /** Returns a row with the hop's usual number of levels, so that a damaged row misleads nobody. */
  private static Hop typical(List<Hop> rows) {
    return rows.stream().collect(Collectors.groupingBy(hop -> hop.count)).entrySet().stream()
        .max(
            Comparator.<Map.Entry<Integer, List<Hop>>>comparingInt(entry -> entry.getValue().size())
                .thenComparing(Map.Entry::getKey))
        .orElseThrow()
        .getValue()
        .get(0);
  }

  private int bins(Hop hop) {
    return Math.max(1, hop.count - (repeatsLast ? 1 : 0));
  }

  /** Cropping leaves the bins centred on the hop, whatever range the row states. */
  private double[] centres(Hop hop) {
    int bins = bins(hop);
    double middle = (hop.low + hop.high) / 2;
    return IntStream.range(0, bins)
        .mapToDouble(n -> middle + (n + 0.5 - bins / 2.0) * hop.width)
        .toArray();
  }
}
