package tripwave.io.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How often sweeps come, and so how many a longer pause has cost.
 *
 * @param step the mean time between sweeps in seconds, or NaN if unknown
 * @param longestRegular the longest pause that is not a gap
 */
record Cadence(double step, double longestRegular) {
  /** Learns from the times of the first sweeps, known to be rounded by so many seconds. */
  static Cadence of(double[] times, double rounding) {
    double[] pauses =
        IntStream.range(1, times.length)
            .mapToDouble(n -> times[n] - times[n - 1])
            .filter(pause -> pause >= 0)
            .sorted()
            .toArray();
    if (pauses.length == 0) {
      return new Cadence(Double.NaN, Double.POSITIVE_INFINITY);
    }
    // Stamps in whole seconds, or a spreadsheet's whole minutes, can be coarser than the sweeps.
    double tick = Arrays.stream(times).allMatch(time -> time % 60 == 0) ? 60 : 1;
    double usual = pauses[pauses.length < 8 ? (pauses.length - 1) / 2 : pauses.length * 3 / 4];
    double longest = Math.max(1.5 * (usual == 0 ? tick : usual), usual + 1.5 * rounding);
    double step = Arrays.stream(pauses).filter(pause -> pause <= longest).average().orElse(0);
    return step > 0
        ? new Cadence(step, longest)
        : new Cadence(Double.NaN, Double.POSITIVE_INFINITY);
  }

  long missedIn(double pause) {
    return pause > longestRegular ? Math.max(1, Math.round(pause / step) - 1) : 0;
  }
}
