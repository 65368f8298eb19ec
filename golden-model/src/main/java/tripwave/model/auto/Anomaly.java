package tripwave.model.auto;

import tripwave.model.events.Disturbance;
import tripwave.model.events.Occurrence;

/**
 * One disturbance. Positions count samples, and {@code end} is exclusive.
 *
 * @param levelDb its power against what is normal there; for a carrier, within its own band
 * @param low the lower edge of its band, in cycles a sample from the centre
 * @param high the upper edge
 * @param score a divergence from what is normal, in bits
 */
public record Anomaly(
    long start,
    long end,
    What what,
    double levelDb,
    double low,
    double high,
    double score,
    Disturbance.Kind kind)
    implements Occurrence {
  /** What happened. */
  public enum What {
    /** More power, for a while. */
    BURST,
    /** Less power, for a while. */
    DROPOUT,
    /** The level moved, and stayed. */
    STEP,
    /** A narrow signal, which need not show in the total power. */
    CARRIER,
    /** The same power, but distributed otherwise. */
    SHAPE
  }

  /** Returns a change of level across the whole band. */
  static Anomaly of(long start, long end, What what, double levelDb) {
    Disturbance.Kind kind = what == What.STEP ? Disturbance.Kind.LASTING : Disturbance.Kind.PASSING;
    return new Anomaly(start, end, what, levelDb, -0.5, 0.5, bitsOf(levelDb), kind);
  }

  /** Returns the divergence of complex Gaussian noise from the same noise at another level. */
  static double bitsOf(double levelDb) {
    double nepers = Math.abs(levelDb) * Math.log(10) / 10;
    return Math.max(1e-6, (nepers - 1 + Math.exp(-nepers)) / Math.log(2));
  }

  long length() {
    return end - start;
  }

  /** Tells whether the two come within some samples of each other. */
  boolean isNear(Anomaly other, long samples) {
    return start < other.end + samples && other.start < end + samples;
  }

  boolean sharesBandWith(Anomaly other) {
    return low <= other.high && other.low <= high;
  }

  Anomaly over(long from, long to) {
    return new Anomaly(from, to, what, levelDb, low, high, score, kind);
  }

  Anomaly in(double lowest, double highest) {
    return new Anomaly(start, end, what, levelDb, lowest, highest, score, kind);
  }

  Anomaly as(Disturbance.Kind outcome) {
    return new Anomaly(start, end, what, levelDb, low, high, score, outcome);
  }

  Anomaly scoring(double bits) {
    return new Anomaly(start, end, what, levelDb, low, high, bits, kind);
  }

  /** Returns the stronger of the two, over the time of both. */
  Anomaly with(Anomaly other) {
    return (other.score > score ? other : this).spanning(this).spanning(other);
  }

  /** Returns this, over the time of both. */
  Anomaly spanning(Anomaly other) {
    return over(Math.min(start, other.start), Math.max(end, other.end));
  }
}
