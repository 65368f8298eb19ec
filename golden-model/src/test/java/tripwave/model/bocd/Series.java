package tripwave.model.bocd;

import java.util.SplittableRandom;

/** Synthetic series for the tests. */
final class Series {
  private Series() {}

  /**
   * Returns noise around a level that jumps by 4 to 10 deviations at a share {@code hazard} of
   * rows.
   */
  static int[] steps(long seed, int length, double hazard, double deviation) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] data = new int[length];
    double level = 0;
    long jumpsLeft = Math.round(hazard * length);
    for (int i = 0; i < length; i++) {
      if (random.nextInt(length - i) < jumpsLeft) {
        jumpsLeft--;
        double jump = random.nextDouble(4, 10) * (random.nextBoolean() ? 1 : -1);
        level += Math.abs(level + jump) > 20 ? -jump : jump;
      }
      data[i] = (int) Math.round(32_768 + deviation * (level + random.nextGaussian()));
    }
    return data;
  }
}
