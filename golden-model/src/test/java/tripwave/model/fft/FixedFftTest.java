package tripwave.model.fft;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.model.SettingException;

class FixedFftTest {
  /** Sums over all bins, in units of the output's least bit. */
  private record Errors(double signal, double error, double worst, double largest, double atZero) {
    double decibelsDown() {
      return 10 * Math.log10(signal / error);
    }
  }

  static Stream<FftSizes> sizes() {
    return Stream.of(
        FftSizes.of(16, 8),
        FftSizes.of(32, 16),
        new FftSizes(64, 12, 14, Window.HAMMING),
        new FftSizes(128, 16, 18, Window.BLACKMAN_HARRIS),
        new FftSizes(256, 16, 24, Window.HANN),
        new FftSizes(512, 16, 28, Window.NONE),
        FftSizes.of(1024, 12),
        FftSizes.of(2048, 14),
        FftSizes.of(4096, 16));
  }

  @Test
  void noiseTwelveDecibelsBelowFullScaleHasItsErrorSixtyDown() {
    // I and Q together have a sixteenth of the power of a full-scale tone.
    Errors errors = compare(FftSizes.of(1024, 12), noise(64 * 1024, 32_768 / 4.0 / Math.sqrt(2)));
    assertTrue(errors.decibelsDown() > 63, errors.decibelsDown() + " dB");
  }

  @Test
  void wideWordsAddLittleToNoiseOfOneStep() {
    Errors errors = compare(new FftSizes(256, 16, 24, Window.HANN), noise(64 * 256, 1));
    assertTrue(errors.decibelsDown() > 18, errors.decibelsDown() + " dB");
  }

  @Test
  void roundingLeavesNoBiasAtTheCentreFrequency() {
    Errors errors = compare(FftSizes.of(256, 16), noise(2000 * 256, 4000));
    assertEquals(0, errors.atZero() / 2000, 0.1);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void fullScaleSignalsFitTheOutputAndStayAccurate(FftSizes sizes) {
    Errors errors = compare(sizes, FullScale.frames(sizes.points()));
    assertTrue(errors.largest() < 1 << (sizes.outputBits() - 1), errors.toString());
    // A few steps of rounding, and the coefficients' own error on the largest bin.
    assertTrue(errors.worst() < 12 + errors.largest() / 20_000, errors.toString());
  }

  @Test
  void frameGivesTheSameBinsWhereverItIsInABatch() {
    FftSizes sizes = new FftSizes(32, 12, 14, Window.HANN);
    short[] iq = noise(100 * 32, 8000);
    FixedFft batch = new FixedFft(sizes, 128);
    batch.load(iq, 0, 0, 37);
    batch.load(iq, 37 * 32, 37, 63);
    batch.transform(100);
    FixedFft single = new FixedFft(sizes, 1);
    for (int frame = 0; frame < 100; frame++) {
      single.load(iq, 32 * frame, 0, 1);
      single.transform(1);
      for (int bin = 0; bin < 32; bin++) {
        assertEquals(single.real(bin)[0], batch.real(bin)[frame]);
        assertEquals(single.imaginary(bin)[0], batch.imaginary(bin)[frame]);
      }
    }
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThrows(SettingException.class, () -> FftSizes.of(8, 12));
    assertThrows(SettingException.class, () -> FftSizes.of(1000, 12));
    assertThrows(SettingException.class, () -> FftSizes.of(8192, 12));
    assertThrows(SettingException.class, () -> new FftSizes(64, 16, 17, Window.NONE));
  }

  private static short[] noise(int samples, double deviation) {
    Random random = new Random(1);
    short[] iq = new short[2 * samples];
    for (int n = 0; n < iq.length; n++) {
      iq[n] =
          (short)
              Math.max(-32_768, Math.min(32_767, Math.round(random.nextGaussian() * deviation)));
    }
    return iq;
  }

  private static Errors compare(FftSizes sizes, short[] iq) {
    int points = sizes.points();
    int frames = iq.length / 2 / points;
    FixedFft fixed = new FixedFft(sizes, frames);
    fixed.load(iq, 0, 0, frames);
    fixed.transform(frames);
    DoubleFFT_1D reference = new DoubleFFT_1D(points);
    double[] weights = new double[points];
    Arrays.setAll(
        weights, n -> Math.scalb(sizes.window().weight(n, points), -sizes.outputExponent()));
    double signal = 0;
    double error = 0;
    double worst = 0;
    double largest = 0;
    double atZero = 0;
    for (int frame = 0; frame < frames; frame++) {
      int first = 2 * frame * points;
      double[] exact = new double[2 * points];
      Arrays.setAll(exact, n -> (iq[first + n] >> (16 - sizes.sampleBits())) * weights[n / 2]);
      reference.complexForward(exact);
      for (int n = 0; n < exact.length; n++) {
        int word = (n % 2 == 0 ? fixed.real(n / 2) : fixed.imaginary(n / 2))[frame];
        signal += exact[n] * exact[n];
        error += (word - exact[n]) * (word - exact[n]);
        worst = Math.max(worst, Math.abs(word - exact[n]));
        largest = Math.max(largest, Math.abs(word));
      }
      atZero += fixed.real(0)[frame] - exact[0];
    }
    return new Errors(signal, error, worst, largest, atZero);
  }
}
