package tripwave.analysis.internal.input;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import tripwave.io.ClockTime;
import tripwave.io.capture.Capture;
import tripwave.model.occupancy.Band;
import tripwave.model.spectrum.BandLevels;

/** A capture as the level of each of some equal sub-bands at each step, in dB of full scale. */
public final class CaptureRows implements Rows {
  /** The samples in a block of {@link #toFullScale}. */
  public static final int BLOCK = 1 << 14;

  private final Capture capture;
  private final SampleOpening samples;
  private final int step;
  private final int bands;
  private final double rate;
  private final BandLevels meter;
  private final short[] words = new short[2 * BLOCK];
  private final float[] iq = new float[2 * BLOCK];

  /** The rows that the latest block gave, end to end. */
  private final double[] waiting;

  private int filled;
  private int used;
  private long rows;

  public CaptureRows(Capture capture, SampleOpening samples, int step, int bands) {
    this.capture = capture;
    this.samples = samples;
    this.step = step;
    this.bands = bands;
    this.rate = capture.rate().orElse(Double.NaN);
    this.waiting = new double[(BLOCK / step + 2) * bands];
    this.meter =
        new BandLevels(
            step,
            bands,
            levels -> {
              System.arraycopy(levels, 0, waiting, filled, bands);
              filled += bands;
            });
  }

  /** Undoes a capture's gain on {@code count} samples of its words, from sample {@code first}. */
  public static void toFullScale(Capture capture, short[] words, int first, int count, float[] iq) {
    float scale = (float) (0x1p-15 / capture.gain());
    for (int n = 0; n < 2 * count; n++) {
      iq[n] = words[2 * first + n] * scale;
    }
  }

  @Override
  public boolean next(double[] values) {
    while (used == filled) {
      used = 0;
      filled = 0;
      int count = samples.read(words);
      if (count <= 0) {
        return false;
      }
      toFullScale(capture, words, 0, count, iq);
      meter.accept(iq, 0, count);
    }
    System.arraycopy(waiting, used, values, 0, bands);
    used += bands;
    rows++;
    return true;
  }

  @Override
  public double time() {
    return (double) ((rows - 1) * step) / rate;
  }

  @Override
  public String name() {
    return capture.name();
  }

  @Override
  public List<Channel> channels() {
    double width = rate / bands;
    double low = capture.frequency().orElse(0) - rate / 2;
    return IntStream.range(0, bands)
        .mapToObj(
            n ->
                rate > 0
                    ? Channel.of(new Band(low + n * width, low + (n + 1) * width))
                    : new Channel("sub-band " + n, null))
        .toList();
  }

  @Override
  public Timing timing() {
    return new Timing("sample", step, step / rate, false, rate > 0 ? labels() : null);
  }

  @Override
  public long length() {
    return capture.length().isPresent() ? capture.length().getAsLong() / step : -1;
  }

  private DoubleFunction<String> labels() {
    String format = "%." + Math.max(1, 1 + (int) Math.ceil(-Math.log10(step / rate))) + "f s";
    return capture
        .startTime()
        .or(() -> capture.localStartTime().map(local -> local.toInstant(ZoneOffset.UTC)))
        .<DoubleFunction<String>>map(
            start ->
                time -> ClockTime.format(start.getEpochSecond() + start.getNano() / 1e9 + time))
        .orElse(time -> String.format(Locale.ROOT, format, time));
  }
}
