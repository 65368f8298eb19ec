package tripwave.model.auto;

/** The power of each block of a stretch of signal. Positions count blocks, and may be fractions. */
final class Envelope {
  /** A receiver's filters and gain control take about this many samples to settle. */
  static final int START_UP = 1024;

  private static final double FULL_SCALE_DB = 20 * Math.log10(32_768);

  /** A DC offset, and the weight of a block's departure from it. */
  record Offset(float i, float q, float weight) {
    float powerOf(float meanI, float meanQ, float variance) {
      return variance + weight * ((meanI - i) * (meanI - i) + (meanQ - q) * (meanQ - q));
    }
  }

  final long origin;
  final int block;
  final int length;
  final Offset dc;
  private final float[] power;
  private final float[] whole;
  private final double[] sums;

  /**
   * Takes each block's power above all that lies at the centre frequency, and its {@code whole}
   * power.
   */
  Envelope(long origin, int block, float[] power, float[] whole, Offset dc) {
    this.origin = origin;
    this.block = block;
    this.length = power.length;
    this.power = power;
    this.whole = whole;
    this.dc = dc;
    sums = new double[length + 1];
    for (int n = 0; n < length; n++) {
      sums[n + 1] = sums[n] + power[n];
    }
  }

  /** Returns the same stretch with any signal at the centre frequency counted in full. */
  Envelope whole() {
    return new Envelope(origin, block, whole, whole, dc);
  }

  /**
   * Converts a ratio of powers, to within 0.001 dB, several times faster than {@link Math#log10}.
   */
  static float decibels(double ratio) {
    int bits = Float.floatToRawIntBits((float) ratio);
    float mantissa = Float.intBitsToFloat((bits & 0x7f_ffff) | 0x3f80_0000);
    float z = (mantissa - 1.4142135f) / (mantissa + 1.4142135f);
    return 3.0103f * ((bits >> 23) - 126.5f) + 8.685889f * z * (1 + z * z / 3);
  }

  static double fullScaleDb(double power) {
    return decibels(power) - FULL_SCALE_DB;
  }

  float at(int index) {
    return power[index];
  }

  /** Returns the mean power of the blocks from one up to another, as far as there are any. */
  float mean(int from, int to) {
    int first = Math.max(0, from);
    int end = Math.min(length, to);
    return (float) ((sums[end] - sums[first]) / (end - first));
  }

  /** Returns the mean power between two positions within the stretch. */
  float between(double from, double to) {
    return (float) ((sumTo(to) - sumTo(from)) / (to - from));
  }

  /** Returns the mean power of each group of blocks, the start-up aside. */
  float[] groups(int blocks) {
    int first = settledFrom();
    float[] means = new float[(length - first) / blocks];
    for (int n = 0; n < means.length; n++) {
      means[n] = mean(first + n * blocks, first + (n + 1) * blocks);
    }
    return means;
  }

  /** Returns the first block after the start-up of the input. */
  int settledFrom() {
    return origin > 0 ? 0 : Math.min(START_UP / block, length / 16);
  }

  /** Returns how many blocks, one at least, make up some samples. */
  int blocksOf(int samples) {
    return Math.max(1, samples / block);
  }

  long sampleAt(double position) {
    return origin + Math.round(position * block);
  }

  long end() {
    return sampleAt(length);
  }

  private double sumTo(double position) {
    int index = Math.min(length - 1, (int) position);
    return sums[index] + (position - index) * power[index];
  }
}
