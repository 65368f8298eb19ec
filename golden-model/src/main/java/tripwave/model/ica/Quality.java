package tripwave.model.ica;

import java.util.List;

/**
 * How well boxes match what was really there.
 *
 * @param truePositives real anomalies that some box overlaps
 * @param falseNegatives real anomalies that none does
 * @param falsePositives boxes that overlap no real anomaly
 */
public record Quality(long truePositives, long falseNegatives, long falsePositives) {
  /** Scores boxes against the truth. */
  public static Quality of(List<Box> truth, List<Box> found) {
    long hit = truth.stream().filter(real -> found.stream().anyMatch(real::overlaps)).count();
    long wrong = found.stream().filter(box -> truth.stream().noneMatch(box::overlaps)).count();
    return new Quality(hit, truth.size() - hit, wrong);
  }

  /** Returns the tally of two trials together. */
  public Quality plus(Quality other) {
    return new Quality(
        truePositives + other.truePositives,
        falseNegatives + other.falseNegatives,
        falsePositives + other.falsePositives);
  }

  /** Returns TP / (TP + FN), or NaN if there was nothing to find. */
  public double truePositiveRate() {
    return (double) truePositives / (truePositives + falseNegatives);
  }

  /** Returns FP / (TP + FP), or 0 if nothing was found. */
  public double falseDiscoveryRate() {
    return (double) falsePositives / Math.max(1, truePositives + falsePositives);
  }
}
