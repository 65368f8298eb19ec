package tripwave.model.auto;

/** Order statistics, which a few wild values cannot move. */
final class Ranks {
  /** The median absolute value of a unit normal. */
  static final double MEDIAN_OF_NORMAL = 0.6745;

  private Ranks() {}

  /** Returns the value that a share of the others lie below, and reorders the array. */
  static float select(float[] values, int count, double share) {
    int rank = (int) Math.min(count - 1, share * count);
    for (int low = 0, high = count - 1; low < high; ) {
      float pivot = values[rank];
      int up = low;
      int down = high;
      while (up <= down) {
        while (values[up] < pivot) {
          up++;
        }
        while (values[down] > pivot) {
          down--;
        }
        if (up <= down) {
          float moved = values[up];
          values[up++] = values[down];
          values[down--] = moved;
        }
      }
      low = down < rank ? up : low;
      high = rank < up ? down : high;
    }
    return values[rank];
  }

  /** As {@link #select}, and leaves the array as it was. */
  static float of(float[] values, double share) {
    return select(values.clone(), values.length, share);
  }

  /** Returns the median of the values below a limit, of which there must be one. */
  static float medianBelow(float[] values, double limit) {
    float[] kept = new float[values.length];
    int count = 0;
    for (float value : values) {
      kept[count] = value;
      count += value <= limit ? 1 : 0;
    }
    return select(kept, count, 0.5);
  }

  /** Returns the median of nine values, a stride apart. */
  static float medianOfNine(float[] values, int first, int stride) {
    float lows = Float.NEGATIVE_INFINITY;
    float highs = Float.POSITIVE_INFINITY;
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    float middle = 0;
    for (int n = 0, at = first; n < 3; n++, at += 3 * stride) {
      float a = values[at];
      float b = values[at + stride];
      float c = values[at + 2 * stride];
      lows = Math.max(lows, Math.min(a, Math.min(b, c)));
      highs = Math.min(highs, Math.max(a, Math.max(b, c)));
      float median = medianOfThree(a, b, c);
      middle = n == 2 ? medianOfThree(least, most, median) : middle;
      least = Math.min(least, median);
      most = Math.max(most, median);
    }
    return medianOfThree(lows, middle, highs);
  }

  private static float medianOfThree(float a, float b, float c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
