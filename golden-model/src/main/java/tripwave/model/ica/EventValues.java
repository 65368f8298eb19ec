package tripwave.model.ica;

import org.jspecify.annotations.Nullable;
import tripwave.model.spectrum.Spectrogram;

/** From samples to events, in floating point. */
final class EventValues {
  /** Below the rounding noise of 16-bit samples. It keeps digital silence from owning the range. */
  private static final double LEAST_CELL_DB = -160;

  static final int BLOCK = 1024;
  private static final double FULL_SCALE = 32_768;

  /** Takes events in order. The array is reused. */
  interface Sink {
    void accept(double[] values, int count, boolean endsFrame);
  }

  private final EventKind kind;
  private final double[] notches;
  private final Sink sink;
  private final double[] values;
  private final @Nullable Spectrogram spectrogram;

  EventValues(EventKind kind, double[] notches, Sink sink) {
    this.kind = kind;
    this.notches = notches;
    this.sink = sink;
    this.values = new double[Math.max(BLOCK, kind.cells())];
    this.spectrogram =
        kind.isSpectral()
            ? new Spectrogram(kind.frame(), kind.frame(), (start, power) -> frame(power))
            : null;
  }

  static double decibels(double power) {
    return Math.max(LEAST_CELL_DB, 10 * Math.log10(power));
  }

  void accept(short[] iq, int first, int count) {
    if (spectrogram != null) {
      spectrogram.accept(iq, first, count);
      return;
    }
    for (int done = 0; done < count; done += BLOCK) {
      int part = Math.min(BLOCK, count - done);
      for (int n = 0, word = 2 * (first + done); n < part; n++, word += 2) {
        values[n] = of((iq[word] + 0.5) / FULL_SCALE, (iq[word + 1] + 0.5) / FULL_SCALE);
      }
      sink.accept(values, part, false);
    }
  }

  private double of(double i, double q) {
    return switch (kind.feature()) {
      case AMPLITUDE -> Math.sqrt(i * i + q * q);
      case PHASE -> Math.atan2(q, i);
      case POWER, SPECTRUM -> decibels(i * i + q * q);
    };
  }

  private void frame(float[] power) {
    int cells = kind.cells();
    for (int cell = 0; cell < cells; cell++) {
      values[cell] = decibels(power[power.length - cells + cell]) - notches[cell];
    }
    sink.accept(values, cells, true);
  }
}
