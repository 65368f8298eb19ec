package tripwave.model.predict;

import java.util.Arrays;

/** The distribution in which each of some lengths is equally likely. */
final class Empirical implements Lifetime {
  /** Twice each length, so that a search for an odd number finds the edge between two. */
  private final int[] doubled;

  /** Takes the first {@code count} lengths. */
  Empirical(int[] lengths, int count) {
    this.doubled = new int[count];
    Arrays.setAll(doubled, i -> 2 * lengths[i]);
    Arrays.sort(doubled);
  }

  @Override
  public double survival(int steps) {
    int ended = -Arrays.binarySearch(doubled, 2 * steps + 1) - 1;
    return (double) (doubled.length - ended) / doubled.length;
  }
}
