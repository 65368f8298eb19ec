package tripwave.io.capture;

import java.util.OptionalDouble;

/**
 * A finding to mark in a recording.
 *
 * @param start its first sample, counted from the first in the file
 * @param end the sample after its last
 * @param label a few words, which viewers show
 * @param comment a longer text, or ""
 * @param lowHz its lower edge, as an offset from the centre frequency
 * @param highHz its upper edge, likewise
 */
public record Annotation(
    long start,
    long end,
    String label,
    String comment,
    OptionalDouble lowHz,
    OptionalDouble highHz) {
  /** Checks the ranges. */
  public Annotation {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("samples " + start + " to " + end + " are not a range");
    }
    double width = highHz.orElse(0) - lowHz.orElse(0);
    if (lowHz.isPresent() != highHz.isPresent() || width < 0 || !Double.isFinite(width)) {
      throw new IllegalArgumentException("a band needs two finite edges, the lower first");
    }
  }

  /** Returns an annotation that covers every frequency. */
  public static Annotation of(long start, long end, String label, String comment) {
    return new Annotation(
        start, end, label, comment, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Returns this annotation between two offsets from the centre frequency. */
  public Annotation withBand(double low, double high) {
    return new Annotation(
        start, end, label, comment, OptionalDouble.of(low), OptionalDouble.of(high));
  }
}
