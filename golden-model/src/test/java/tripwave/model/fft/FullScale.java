package tripwave.model.fft;

import java.nio.ShortBuffer;

/** The frames that come nearest to overflowing an FFT. */
final class FullScale {
  private FullScale() {}

  /** Returns each corner held steady, and then tones and square waves, on and between bins. */
  static short[] frames(int points) {
    double[] cycles = {
      1, 1.5, 3, points / 16.0, points / 8.0, points / 4.0, points / 2.0, -points / 4.0
    };
    ShortBuffer iq = ShortBuffer.allocate(2 * points * (4 + 4 * cycles.length));
    for (int n = 0; n < 4 * points; n++) {
      iq.put(rail(n / points % 2 == 0 ? -1 : 1)).put(rail(n - 2.0 * points));
    }
    for (double frequency : cycles) {
      for (int n = 0; n < 4 * points; n++) {
        double angle = 2 * Math.PI * frequency * n / points + (n / points % 2) * Math.PI / 4 + 1e-6;
        double i = Math.cos(angle);
        double q = Math.sin(angle);
        boolean square = n >= 2 * points;
        iq.put(square ? rail(i) : (short) (32_767 * i))
            .put(square ? rail(q) : (short) (32_767 * q));
      }
    }
    return iq.array();
  }

  private static short rail(double sign) {
    return sign < 0 ? Short.MIN_VALUE : Short.MAX_VALUE;
  }
}
