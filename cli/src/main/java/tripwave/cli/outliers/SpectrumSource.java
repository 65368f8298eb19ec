package tripwave.cli.outliers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import tripwave.cli.console.Console;
import tripwave.cli.console.Progress;
import tripwave.io.ClockTime;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.io.sweep.SweepLog;
import tripwave.model.occupancy.Band;
import tripwave.model.spectrum.BandLevels;

/** Reads a sweep log or a capture into series of occupancy. */
final class SpectrumSource {
  private static final int DEFAULT_BINS = 64;
  private static final int DEFAULT_VALUES = 1500;
  private static final int STREAM_STEP = 16_384;
  private static final int BLOCK = 16_384;

  private final Console console;
  private final OccupancyOptions options;
  private final boolean draw;

  SpectrumSource(Console console, OccupancyOptions options, boolean draw) {
    this.console = console;
    this.options = options;
    this.draw = draw;
  }

  Readings read(SweepLog log) {
    double[] centres = log.frequencies();
    Band whole =
        new Band(
            Math.min(log.lowHz(), centres[0]),
            Math.max(log.highHz(), Math.nextUp(centres[centres.length - 1])));
    Timeline timeline = Timeline.ofSweeps(log.stepSeconds().orElse(Double.NaN));
    Survey survey = new Survey(whole, centres, true, options, timeline, draw);
    double[] levels = new double[log.bins()];
    try (Progress progress = console.progress("reading", -1, "sweeps")) {
      while (!console.stopRequested() && log.next(levels)) {
        int slot = timeline.add(log.index(), log.seconds(), log.missedBefore());
        survey.add(slot, levels, log.isPartial());
        progress.update(log.index());
      }
    }
    return survey.finish(log.name(), log.files(), log.warnings());
  }

  Readings read(Capture capture) {
    double rate = capture.rate().orElse(Double.NaN);
    boolean hertz = !Double.isNaN(rate);
    if (!hertz && (!options.bands.isEmpty() || options.channelWidth != null)) {
      throw new InputException(
          capture.name(), "has no sample rate, so bands cannot be placed", "Give --rate.");
    }
    int bins = Objects.requireNonNullElse(options.bins, DEFAULT_BINS);
    if (bins < 1 || bins > 4096) {
      throw new IllegalArgumentException("--bins must be from 1 to 4096, got " + bins);
    }
    int step = step(capture, bins, rate);
    double width = hertz ? rate : 1;
    double low = (hertz ? capture.frequency().orElse(0) : 0) - width / 2;
    double[] centres = new double[bins];
    Arrays.setAll(centres, bin -> low + (bin + 0.5) * width / bins);
    Timeline timeline = Timeline.ofSamples(step, step / rate, labels(capture, step / rate));
    Survey survey = new Survey(new Band(low, low + width), centres, hertz, options, timeline, draw);
    Consumer<double[]> sink =
        levels -> {
          long position = (long) timeline.size() * step;
          survey.add(timeline.add(position, position / rate, 0), levels, false);
        };
    stream(capture, new BandLevels(step, bins, sink));
    return survey.finish(capture.name(), capture.files(), capture.warnings());
  }

  private int step(Capture capture, int bins, double rate) {
    if (options.step != null) {
      return options.step.count(rate, "--step", bins, 1 << 30);
    }
    long even = capture.length().orElse((long) STREAM_STEP * DEFAULT_VALUES) / DEFAULT_VALUES;
    // Whole frames give every value the same scatter.
    long hop = BandLevels.fullHop(bins);
    return (int) (Math.max(4, Math.min(even, 1 << 30) / hop) * hop);
  }

  private static DoubleFunction<String> labels(Capture capture, double step) {
    String format = "%." + Math.max(1, 1 + (int) Math.ceil(-Math.log10(step))) + "f s";
    return capture
        .startTime()
        .<DoubleFunction<String>>map(
            start ->
                time -> ClockTime.format(start.getEpochSecond() + start.getNano() / 1e9 + time))
        .orElse(time -> String.format(Locale.ROOT, format, time));
  }

  private void stream(Capture capture, BandLevels levels) {
    float scale = (float) (1 / (32_768 * capture.gain()));
    short[] words = new short[2 * BLOCK];
    float[] samples = new float[words.length];
    try (SampleReader reader = capture.reader();
        Progress progress = console.progress("reading", capture.length().orElse(-1), "samples")) {
      for (int count; !console.stopRequested() && (count = reader.read(words)) > 0; ) {
        for (int i = 0; i < 2 * count; i++) {
          samples[i] = words[i] * scale;
        }
        levels.accept(samples, 0, count);
        progress.update(reader.position());
      }
    }
  }
}
