package tripwave.model.fusion;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What a method sees when nothing changes: L row by row, or for SumCUSUM the statistic itself.
 *
 * <p>Simulating every sensor would take minutes. One sensor is simulated, onto a tape, and the
 * others are that tape from random starting points. A sum of N such copies takes log N passes.
 */
final class NoiseSimulation {
  /** Rules that are not sums forget, or never reach, sensors beyond this many. */
  private static final int MOST_FOLDED = 24;

  /** The tape's mean is wrong by the same amount in every copy, so more sensors need more tape. */
  private static final long TAPE_PER_SENSOR_AND_WINDOW = 400;

  private static final int DOUBT_STEPS_PER_NAT = 256;
  private static final float[] DOUBT = doubtTable();

  private final SplittableRandom random = new SplittableRandom(1);
  private final FusionSettings settings;
  private final int sensors;
  private final int length;
  private final float[] tape;
  private final float[] normalTape;
  private final float[] rows;
  private final float[] normalRows;
  private final float[] doubled;
  private final float[] spare;
  private boolean recorded;

  NoiseSimulation(FusionSettings settings, int sensors) {
    this.settings = settings;
    this.sensors =
        settings.isAdditive()
            ? sensors
            : settings.method() == Method.LLR ? 1 : Math.min(sensors, MOST_FOLDED);
    length =
        (int)
            Math.max(
                1 << 18,
                Math.min(1 << 22, TAPE_PER_SENSOR_AND_WINDOW * this.sensors * settings.window()));
    tape = new float[length];
    normalTape = new float[length];
    rows = new float[length];
    normalRows = new float[length];
    doubled = new float[length];
    spare = new float[length];
  }

  /** Tells whether rows cost too much to simulate the usual number. */
  boolean isSlow() {
    return settings.method().fusesEvidence() && !settings.isAdditive() && sensors > 4;
  }

  /** Returns more rows, in a reused array. */
  float[] next() {
    // With few sensors the rare rows come from one sensor's extremes, so those must be fresh.
    if (!recorded || sensors <= 2) {
      record();
      recorded = true;
    }
    long seed = random.nextLong();
    if (!settings.method().fusesEvidence()) {
      sumCopies(tape, rows, seed);
    } else if (settings.isAdditive()) {
      sumCopies(tape, rows, seed);
      sumCopies(normalTape, normalRows, seed);
      for (int row = 0; row < length; row++) {
        rows[row] += doubt(rows[row]) - doubt(normalRows[row]) - normalRows[row];
      }
    } else {
      foldCopies();
    }
    return rows;
  }

  private double noise() {
    double clip = settings.change().clip();
    return Math.max(-clip, Math.min(clip, random.nextGaussian()));
  }

  private void record() {
    if (settings.method().fusesEvidence()) {
      recordEvidence();
      return;
    }
    Likelihood likelihood = Likelihood.of(settings.change());
    Statistic cusum = new SumCusum(settings.change(), 1, Decision.fixed(0, 1));
    double[] reading = new double[1];
    for (int row = 0; row < length; row++) {
      reading[0] = noise();
      tape[row] =
          (float)
              (settings.method() == Method.SUMCUSUM
                  ? cusum.update(reading)
                  : likelihood.logRatio(reading[0]));
    }
  }

  private void recordEvidence() {
    SensorEvidence evidence = new SensorEvidence(1, settings.change(), settings.window());
    boolean logs = settings.isAdditive();
    double[] reading = new double[1];
    for (int row = -settings.window(); row < length; row++) {
      reading[0] = noise();
      evidence.accept(reading);
      if (row >= 0) {
        tape[row] = (float) (logs ? Math.log(1 + evidence.changed[0]) : evidence.changed[0]);
        normalTape[row] = (float) (logs ? Math.log(1 + evidence.normal[0]) : evidence.normal[0]);
      }
    }
  }

  private void sumCopies(float[] source, float[] sum, long seed) {
    SplittableRandom starts = new SplittableRandom(seed);
    Arrays.fill(sum, 0);
    System.arraycopy(source, 0, doubled, 0, length);
    for (int rest = sensors; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        rotate(doubled, starts.nextInt(length));
        add(spare, sum);
      }
      if (rest > 1) {
        rotate(doubled, starts.nextInt(length));
        add(spare, doubled);
      }
    }
  }

  private void rotate(float[] source, int start) {
    System.arraycopy(source, start, spare, 0, length - start);
    System.arraycopy(source, 0, spare, length - start, start);
  }

  private static void add(float[] source, float[] sum) {
    for (int row = 0; row < sum.length; row++) {
      sum[row] += source[row];
    }
  }

  private void foldCopies() {
    Combiner combiner = Combiner.of(settings);
    int[] at = random.ints(sensors, 0, length).toArray();
    double[] normal = new double[sensors];
    double[] changed = new double[sensors];
    for (int row = 0; row < length; row++) {
      for (int sensor = 0; sensor < sensors; sensor++) {
        at[sensor] = at[sensor] + 1 < length ? at[sensor] + 1 : 0;
        normal[sensor] = normalTape[at[sensor]];
        changed[sensor] = tape[at[sensor]];
      }
      rows[row] = (float) combiner.combine(normal, changed);
    }
  }

  /** Returns {@code ln(1 - exp(-u) / 2)}, the half of "either" that a plausibility gives up. */
  private static float doubt(float u) {
    return DOUBT[Math.min((int) (u * DOUBT_STEPS_PER_NAT), DOUBT.length - 1)];
  }

  private static float[] doubtTable() {
    float[] table = new float[12 * DOUBT_STEPS_PER_NAT];
    for (int step = 0; step < table.length; step++) {
      table[step] = (float) Math.log1p(-0.5 * Math.exp(-(step + 0.5) / DOUBT_STEPS_PER_NAT));
    }
    return table;
  }
}
