package tripwave.model.scene;

import java.util.SplittableRandom;

/**
 * A narrowband burst of frequency-shift keying, with continuous phase.
 *
 * @param start its first sample
 * @param end the sample after its last
 * @param frequency its centre, in cycles a sample
 * @param power its power, in squared steps of a 16-bit word
 */
public record Hop(int start, int end, double frequency, double power) {
  /** How far the two tones lie from the centre, in cycles a sample. */
  public static final double DEVIATION = 0.002;

  private static final int SAMPLES_PER_SYMBOL = 64;

  /** Adds the burst to interleaved I and Q, clipping at full scale. */
  public void addTo(short[] iq, SplittableRandom random) {
    double amplitude = Math.sqrt(power);
    double cycles = random.nextDouble();
    double step = 0;
    for (int n = start; n < end; n++) {
      if ((n - start) % SAMPLES_PER_SYMBOL == 0) {
        step = frequency + (random.nextBoolean() ? DEVIATION : -DEVIATION);
      }
      cycles += step;
      iq[2 * n] = word(iq[2 * n] + amplitude * Math.cos(2 * Math.PI * cycles));
      iq[2 * n + 1] = word(iq[2 * n + 1] + amplitude * Math.sin(2 * Math.PI * cycles));
    }
  }

  private static short word(double value) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(value)));
  }
}
