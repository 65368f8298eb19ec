package tripwave.model.scene;

import java.util.SplittableRandom;

/** Low-pass complex Gaussian noise, with unit variance in each of I and Q. */
final class BandNoise {
  private static final int TAPS = 32;

  private final SplittableRandom random;
  private final double[] taps = new double[TAPS];
  private final double[] inPhase = new double[TAPS];
  private final double[] quadrature = new double[TAPS];
  private int newest;

  /** The band reaches {@code cutoff} cycles a sample to either side of zero. */
  BandNoise(SplittableRandom random, double cutoff) {
    this.random = random;
    double energy = 0;
    for (int k = 0; k < TAPS; k++) {
      double x = k - (TAPS - 1) / 2.0;
      taps[k] = Math.sin(2 * Math.PI * cutoff * x) / x * (1 + Math.cos(2 * Math.PI * x / TAPS));
      energy += taps[k] * taps[k];
    }
    for (int k = 0; k < TAPS; k++) {
      taps[k] /= Math.sqrt(energy);
      advance();
    }
  }

  void advance() {
    newest = (newest + 1) % TAPS;
    inPhase[newest] = random.nextGaussian();
    quadrature[newest] = random.nextGaussian();
  }

  double i() {
    return filtered(inPhase);
  }

  double q() {
    return filtered(quadrature);
  }

  private double filtered(double[] history) {
    double sum = 0;
    for (int k = 0; k < TAPS; k++) {
      sum += taps[k] * history[(newest - k) & (TAPS - 1)];
    }
    return sum;
  }
}
