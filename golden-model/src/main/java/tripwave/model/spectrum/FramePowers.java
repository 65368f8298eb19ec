package tripwave.model.spectrum;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The power in each sub-band of a batch of Hann frames that overlap by half. A library's transform
 * spends most of a short frame on its overheads, so those are transformed side by side, in loops
 * across the frames that the compiler vectorises.
 */
final class FramePowers {
  private static final int BATCH_SAMPLES = 8192;
  private static final int LONGEST_SIDE_BY_SIDE = 256;

  /** By sub-band, lowest frequency first, and then by frame. */
  final float[][] powers;

  final int capacity;

  private final int length;
  private final float[] window;
  private final float[] cosines;
  private final float[] sines;
  private final float[][] re;
  private final float[][] im;
  private final FloatFFT_1D fft;
  private final float[] spectrum;

  FramePowers(int length, int bands) {
    boolean sideBySide = length <= LONGEST_SIDE_BY_SIDE && Integer.bitCount(length) == 1;
    this.length = length;
    capacity = sideBySide ? BATCH_SAMPLES / length : 1;
    powers = new float[bands][capacity];
    re = new float[sideBySide ? length : 0][capacity];
    im = new float[re.length][capacity];
    fft = new FloatFFT_1D(length);
    spectrum = new float[2 * length];
    window = new float[length];
    cosines = new float[length];
    sines = new float[length];
    for (int n = 0; n < length; n++) {
      // The alternating sign moves the centre frequency to the middle.
      double hann = Math.pow(Math.sin(Math.PI * (n + 0.5) / length), 2);
      window[n] = (float) (n % 2 == 0 ? hann : -hann);
      cosines[n] = (float) Math.cos(2 * Math.PI * n / length);
      sines[n] = (float) -Math.sin(2 * Math.PI * n / length);
    }
  }

  /** Measures the first frames of some interleaved I and Q. */
  void measure(float[] iq, int frames) {
    if (re.length == 0) {
      measureOne(iq);
      return;
    }
    for (int n = 0; n < length; n++) {
      gather(iq, 2 * n, window[n], re[n], im[n], frames);
    }
    for (int half = length / 2; half > 0; half /= 2) {
      for (int n = 0; n < length; n++) {
        if ((n & half) == 0) {
          butterfly(re[n], re[n + half], frames);
          butterfly(im[n], im[n + half], frames);
          int turn = n % half * (length / 2 / half);
          if (turn > 0) {
            rotate(re[n + half], im[n + half], cosines[turn], sines[turn], frames);
          }
        }
      }
    }
    for (float[] band : powers) {
      Arrays.fill(band, 0, frames, 0);
    }
    for (int n = 0; n < length; n++) {
      int bin = Integer.reverse(n) >>> Integer.numberOfLeadingZeros(length - 1);
      addSquares(re[n], im[n], powers[bin * powers.length / length], frames);
    }
  }

  private void measureOne(float[] iq) {
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] = iq[i] * window[i / 2];
    }
    fft.complexForward(spectrum);
    int valuesPerBand = spectrum.length / powers.length;
    for (int band = 0; band < powers.length; band++) {
      float power = 0;
      for (int i = band * valuesPerBand; i < (band + 1) * valuesPerBand; i++) {
        power += spectrum[i] * spectrum[i];
      }
      powers[band][0] = power;
    }
  }

  private void gather(float[] iq, int first, float weight, float[] x, float[] y, int frames) {
    for (int f = 0, at = first; f < frames; f++, at += length) {
      x[f] = iq[at] * weight;
      y[f] = iq[at + 1] * weight;
    }
  }

  private static void butterfly(float[] upper, float[] lower, int frames) {
    for (int f = 0; f < frames; f++) {
      float a = upper[f];
      float b = lower[f];
      upper[f] = a + b;
      lower[f] = a - b;
    }
  }

  private static void rotate(float[] x, float[] y, float cosine, float sine, int frames) {
    for (int f = 0; f < frames; f++) {
      float a = x[f];
      float b = y[f];
      x[f] = a * cosine - b * sine;
      y[f] = a * sine + b * cosine;
    }
  }

  private static void addSquares(float[] x, float[] y, float[] sums, int frames) {
    for (int f = 0; f < frames; f++) {
      sums[f] += x[f] * x[f] + y[f] * y[f];
    }
  }
}
