package tripwave.model.bocd;

/**
 * What a core says about one datum.
 *
 * @param model the model that took the datum
 * @param datum the datum, or the interval's length when the timer made it
 * @param runLength the heaviest run length
 * @param surprise minus the fixed-point log2 of that run length's posterior probability
 * @param sum the sum of the run's data
 * @param spread over all pairs of the run's data, the sum of six times their squared difference
 *     plus the noise floor in twelfths
 */
public record BocdResult(int model, int datum, int runLength, int surprise, int sum, long spread) {
  /** Returns the result in ordinary units, given the settings that it was made with. */
  public Segment segment(BocdSettings settings) {
    long pairs = runLength * (runLength - 1L) / 2;
    double variance = pairs == 0 ? 0 : (spread - pairs * settings.floorTwelfths()) / (12.0 * pairs);
    double probability = Math.pow(2, -Math.scalb((double) surprise, -BocdTables.FRACTION_BITS));
    return new Segment(runLength, probability, (double) sum / runLength, variance);
  }
}
