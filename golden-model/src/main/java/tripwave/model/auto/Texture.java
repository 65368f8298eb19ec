package tripwave.model.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import tripwave.model.spectrum.Spectrogram;

/**
 * How a steady signal differs from noise. A jammer that is on throughout changes nothing, and so
 * gives no event, but it does show here.
 */
public enum Texture {
  /** Nothing tells it from Gaussian noise. */
  NOISE,
  /** Its power comes and goes at each frequency, as under a swept or pulsed jammer. */
  SWEPT,
  /** Its amplitude is nearly constant, as that of a carrier or of FM is. */
  CONSTANT,
  /** One narrow line holds much of its power. */
  LINE;

  private static final int MOST_SAMPLES = 1 << 18;

  /** Frames this short stop a fast chirp. */
  private static final int SHORT_FRAME = 16;

  private static final int LONG_FRAME = 256;

  /** Judges a snapshot of interleaved I and Q. */
  public static Texture of(short[] iq, int samples) {
    int count = Math.min(samples, MOST_SAMPLES);
    double[] kurtosis = moments(iq, samples - count, count, SHORT_FRAME)[1];
    Arrays.sort(kurtosis);
    if (kurtosis[SHORT_FRAME / 2] > 3) {
      return SWEPT;
    }
    double[] power = moments(iq, samples - count, count, LONG_FRAME)[0];
    // The centre holds the receiver's own offset.
    Arrays.fill(power, LONG_FRAME / 2 - 1, LONG_FRAME / 2 + 2, 0);
    if (amplitudeKurtosis(iq, samples - count, samples) < 1.3) {
      return CONSTANT;
    }
    int peak =
        IntStream.range(0, LONG_FRAME).reduce((a, b) -> power[b] > power[a] ? b : a).orElseThrow();
    double beside =
        Math.max(power[(peak + 5) % LONG_FRAME], power[(peak + LONG_FRAME - 5) % LONG_FRAME]);
    return power[peak] > Math.max(0.1 * Arrays.stream(power).sum(), 20 * beside) ? LINE : NOISE;
  }

  /** Returns each bin's mean power, and its mean square over that squared, which is 2 for noise. */
  private static double[][] moments(short[] iq, int first, int count, int frame) {
    double[][] sums = new double[2][frame];
    new Spectrogram(
            frame,
            frame,
            (start, power) -> {
              for (int bin = 0; bin < frame; bin++) {
                sums[0][bin] += power[bin];
                sums[1][bin] += (double) power[bin] * power[bin];
              }
            })
        .accept(iq, first, count);
    int frames = count / frame;
    Arrays.setAll(
        sums[1],
        bin -> sums[0][bin] > 0 ? frames * sums[1][bin] / (sums[0][bin] * sums[0][bin]) : 2);
    return sums;
  }

  private static double amplitudeKurtosis(short[] iq, int from, int to) {
    double meanI = IntStream.range(from, to).map(n -> iq[2 * n]).average().orElse(0);
    double meanQ = IntStream.range(from, to).map(n -> iq[2 * n + 1]).average().orElse(0);
    double sum = 0;
    double squares = 0;
    for (int n = from; n < to; n++) {
      double power = Math.pow(iq[2 * n] - meanI, 2) + Math.pow(iq[2 * n + 1] - meanQ, 2);
      sum += power;
      squares += power * power;
    }
    // Noise of under one 8-bit count takes the four values next to zero, whose amplitudes are all
    // alike.
    return sum > 65_536.0 * (to - from) ? (to - from) * squares / (sum * sum) : 2;
  }
}
