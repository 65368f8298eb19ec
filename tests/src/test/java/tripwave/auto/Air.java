package tripwave.auto;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import tripwave.detect.Recordings;

/** A seeded band of noise, to which a test adds signals. Levels are in dB over that noise. */
final class Air {
  private static final double NOISE = 150;

  private final SplittableRandom random = new SplittableRandom(7);
  private final double[] iq;

  Air(int samples) {
    iq = new double[2 * samples];
    Arrays.setAll(iq, n -> NOISE * random.nextGaussian());
  }

  Air tone(int start, int length, double decibels, double cycles) {
    return chirp(start, length, decibels, n -> cycles);
  }

  /** Takes the frequency at each sample. */
  Air chirp(int start, int length, double decibels, IntToDoubleFunction cycles) {
    double amplitude = NOISE * Math.sqrt(2) * Math.pow(10, decibels / 20);
    double phase = 0;
    for (int n = start; n < start + length; n++) {
      phase += 2 * Math.PI * cycles.applyAsDouble(n);
      iq[2 * n] += amplitude * Math.cos(phase);
      iq[2 * n + 1] += amplitude * Math.sin(phase);
    }
    return this;
  }

  /** Adds 24 pulses of a third or two thirds of a symbol. The last is long. */
  Air message(int start, int symbol, double decibels) {
    for (int bit = 0; bit < 24; bit++) {
      tone(
          start + bit * symbol,
          symbol / 3 * (bit == 23 || random.nextBoolean() ? 2 : 1),
          decibels,
          0.1);
    }
    return this;
  }

  Air gain(int start, int end, double decibels) {
    for (int word = 2 * start; word < 2 * end; word++) {
      iq[word] *= Math.pow(10, decibels / 20);
    }
    return this;
  }

  Air coloured(double pole) {
    for (int word = 2; word < iq.length; word++) {
      iq[word] += pole * iq[word - 2];
    }
    return this;
  }

  short[] words() {
    short[] words = new short[iq.length];
    for (int n = 0; n < iq.length; n++) {
      words[n] = (short) Math.round(iq[n]);
    }
    return words;
  }

  /** Saves it in the format that the extension names. */
  Path save(Path file) throws IOException {
    return Recordings.write(file, words());
  }
}
