package tripwave.cli.predict;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tripwave.cli.console.Console;
import tripwave.cli.console.Extent;
import tripwave.cli.console.Progress;
import tripwave.cli.report.Axis;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.model.predict.StepSurvey;
import tripwave.model.spectrum.BandLevels;

/** A capture, split into equal sub-bands. Levels are in dB of full scale. */
final class CaptureSource implements Source {
  private static final int USUAL_BANDS = 4;
  private static final int BLOCK = 1 << 14;

  /** How many samples the step is chosen from. Those of a live input have to be kept. */
  private static final int SURVEYED = 1 << 25;

  private static final int SURVEYED_LIVE = 1 << 22;

  private final Console console;
  private final Capture capture;
  private final int bands;
  private final double rate;
  private final int step;
  private final SampleReader reader;
  private final Deque<float[]> kept = new ArrayDeque<>();
  private final short[] words = new short[2 * BLOCK];

  CaptureSource(Console console, Capture capture, SensingOptions options) {
    this.console = console;
    this.capture = capture;
    this.bands = options.subBands(USUAL_BANDS);
    this.rate = capture.rate().orElse(Double.NaN);
    this.reader = capture.reader();
    this.step = chooseStep(options);
  }

  @Override
  public String name() {
    return capture.name();
  }

  @Override
  public List<Band> bands() {
    double width = rate / bands;
    double low = capture.frequency().orElse(0) - rate / 2;
    return IntStream.range(0, bands)
        .mapToObj(
            n ->
                rate > 0
                    ? Band.between(low + n * width, low + (n + 1) * width)
                    : new Band("sub-band " + n, null))
        .toList();
  }

  @Override
  public Timing timing() {
    return new Timing("sample", step, step / rate);
  }

  @Override
  public long length() {
    return capture.length().isPresent() ? capture.length().getAsLong() / step : -1;
  }

  @Override
  public void read(Consumer<double[]> rows) {
    BandLevels meter = new BandLevels(step, bands, rows);
    while (!kept.isEmpty()) {
      float[] block = kept.remove();
      meter.accept(block, 0, block.length / 2);
    }
    float[] iq = new float[2 * BLOCK];
    for (int count; (count = next(reader, iq)) > 0; ) {
      meter.accept(iq, 0, count);
    }
  }

  @Override
  public Axis axis() {
    return Axis.samples(rate);
  }

  @Override
  public List<String> warnings() {
    return capture.warnings();
  }

  @Override
  public void close() {
    reader.close();
    capture.close();
  }

  private int chooseStep(SensingOptions options) {
    if (options.step != null) {
      return options.step.count(rate, "--step", bands, BandLevels.LONGEST_STEP);
    }
    Extent latency = options.latency;
    if (latency != null && latency.isTime()) {
      double samples = latency.exactCount(rate, "--latency") / SensingOptions.USUAL_LATENCY;
      return (int) Math.max(bands, Math.min(BandLevels.LONGEST_STEP, Math.round(samples)));
    }
    int ahead =
        latency == null
            ? SensingOptions.USUAL_LATENCY
            : latency.count(rate, "--latency", 1, SensingOptions.LONGEST_LATENCY);
    if (capture.isLive()) {
      return survey(reader, SURVEYED_LIVE).choose(ahead);
    }
    try (SampleReader pass = capture.reader()) {
      return survey(pass, SURVEYED).choose(ahead);
    }
  }

  private StepSurvey survey(SampleReader from, int samples) {
    StepSurvey survey = new StepSurvey(bands);
    float[] iq = new float[2 * BLOCK];
    try (Progress progress =
        console.progress(
            "choosing a step", Math.min(samples, capture.length().orElse(samples)), "samples")) {
      for (int count; from.position() < samples && (count = next(from, iq)) > 0; ) {
        survey.accept(iq, 0, count);
        if (capture.isLive()) {
          kept.add(Arrays.copyOf(iq, 2 * count));
        }
        progress.update(from.position());
      }
    }
    return survey;
  }

  /** Reads a block in the file's own scale, and returns its length: 0 or less at the end. */
  private int next(SampleReader from, float[] iq) {
    int count = console.stopRequested() ? 0 : from.read(words);
    double scale = 0x1p-15 / capture.gain();
    for (int n = 0; n < 2 * count; n++) {
      iq[n] = (float) (words[n] * scale);
    }
    return count;
  }
}
