package tripwave.model.ica;

import tripwave.model.ica.IcaSettings.Source;
import tripwave.model.level.Binning;
import tripwave.model.spectrum.Spectrogram;

/**
 * From samples to the items of an {@link IcaDetector}. A core measures power itself; for the other
 * features the host sends twice the bin, since a core's scale is below one bin to a word.
 */
final class EventWords {
  /** A float's exponent and top 8 mantissa bits tell its power to within 0.009 dB. */
  private static final int DROPPED_BITS = 15;

  private static final int HALF_A_BIN = 1 << (Binning.SCALE_BITS - 1);

  private EventWords() {}

  static IcaSettings settings(Baseline baseline, IcaRule rule) {
    Grid grid = baseline.grid();
    return baseline.kind().feature() == Feature.POWER
        ? new IcaSettings(Source.SAMPLES, grid.binning(), 0, rule)
        : new IcaSettings(Source.WORDS, new Binning(grid.bins(), 0, HALF_A_BIN), 0, rule);
  }

  static SampleSink into(IcaDetector detector, Baseline baseline) {
    return switch (baseline.kind().feature()) {
      case POWER -> (iq, first, count) -> detector.accept(iq, first, count, false);
      case SPECTRUM -> cellsInto(detector, baseline);
      case AMPLITUDE, PHASE -> samplesInto(detector, baseline);
    };
  }

  private static SampleSink samplesInto(IcaDetector detector, Baseline baseline) {
    Grid grid = baseline.grid();
    short[] words = new short[EventValues.BLOCK];
    EventValues.Sink binner =
        (values, count, endsFrame) -> {
          for (int n = 0; n < count; n++) {
            words[n] = (short) (2 * grid.binOf(values[n]));
          }
          detector.accept(words, 0, count, endsFrame);
        };
    return new EventValues(baseline.kind(), baseline.notches(), binner)::accept;
  }

  /** A table by the leading bits of each power stands in for its logarithm. */
  private static SampleSink cellsInto(IcaDetector detector, Baseline baseline) {
    short[] table = new short[1 << (31 - DROPPED_BITS)];
    for (int key = 0; key < table.length; key++) {
      float middle = Float.intBitsToFloat((2 * key + 1) << (DROPPED_BITS - 1));
      table[key] = (short) (2 * baseline.grid().binOf(EventValues.decibels(middle)));
    }
    double[] notches = baseline.notches();
    float[] gains = new float[notches.length];
    for (int cell = 0; cell < gains.length; cell++) {
      gains[cell] = (float) Math.pow(10, -notches[cell] / 10);
    }
    short[] words = new short[gains.length];
    int frame = baseline.kind().frame();
    int skipped = frame - gains.length;
    Spectrogram.Listener binner =
        (start, power) -> {
          for (int cell = 0; cell < words.length; cell++) {
            int bits = Float.floatToRawIntBits(power[skipped + cell] * gains[cell]);
            words[cell] = table[bits >>> DROPPED_BITS];
          }
          detector.accept(words, 0, words.length, true);
        };
    return new Spectrogram(frame, frame, binner)::accept;
  }
}
