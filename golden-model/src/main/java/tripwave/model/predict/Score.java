package tripwave.model.predict;

/**
 * How a method's decisions turned out.
 *
 * @param decisions how many were scored: one for each sub-band at each step
 * @param collisions how often it sent into a busy sub-band
 * @param missed how often it left a free one unused
 */
public record Score(long decisions, long collisions, long missed) {
  /** Returns the collisions as a share of all decisions. */
  public double collisionRate() {
    return (double) collisions / Math.max(1, decisions);
  }

  /** Returns the missed opportunities as a share of all decisions. */
  public double missedRate() {
    return (double) missed / Math.max(1, decisions);
  }

  /** Returns the error when a collision weighs {@code alpha} and a miss the rest. */
  public double error(double alpha) {
    return alpha * collisionRate() + (1 - alpha) * missedRate();
  }

  /** Returns both scores together. */
  public Score plus(Score other) {
    return new Score(
        decisions + other.decisions, collisions + other.collisions, missed + other.missed);
  }
}
