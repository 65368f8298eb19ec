package tripwave.model.auto.reducers;

import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.FRAMES;
import static tripwave.model.auto.reducers.SpectrumRules.LEAST_POWER;
import static tripwave.model.auto.reducers.SpectrumRules.LOG;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.Objects;
import java.util.stream.IntStream;
import tripwave.model.fft.FixedFft;

/** The bit-true spectrum reducer, from I/Q words to exceedances and loud bands. */
public final class FixedSpectrum {
  private static final int BATCH_ROWS = 64;
  private static final int MANTISSA_BITS = LOG.mantissaBits();

  /** What the logarithm adds to a mantissa, which has as many bits as its fraction. */
  private static final int[] CORRECTIONS =
      IntStream.range(0, 1 << MANTISSA_BITS).map(n -> LOG.entries()[n] - n).toArray();

  private final FixedFft fft = new FixedFft(SpectrumRules.FFT, BATCH_ROWS * FRAMES);
  private final SpectrumListener listener;
  private final BinBaselines baselines;
  private final int[][] levels = new int[BATCH_ROWS][BINS];
  private final short[] partRow = new short[2 * ROW];
  private int partSamples;
  private int loadedRows;
  private long rows;

  /** Reports to the listener on the thread that feeds it. */
  public FixedSpectrum(SpectrumSettings settings, SpectrumListener listener) {
    this.listener = listener;
    this.baselines = new BinBaselines(settings, listener);
  }

  /** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    for (int next = first, end = first + count; next < end; ) {
      if (partSamples == 0 && end - next >= ROW) {
        int whole = Math.min((end - next) / ROW, BATCH_ROWS - loadedRows);
        load(iq, next, whole);
        next += whole * ROW;
      } else {
        int taken = Math.min(ROW - partSamples, end - next);
        System.arraycopy(iq, 2 * next, partRow, 2 * partSamples, 2 * taken);
        next += taken;
        partSamples = (partSamples + taken) % ROW;
        if (partSamples == 0) {
          load(partRow, 0, 1);
        }
      }
    }
  }

  /** Returns once the listener has heard of every whole row so far. */
  public void flush() {
    if (loadedRows == 0) {
      return;
    }
    fft.transform(loadedRows * FRAMES);
    for (int bin = 0; bin < BINS; bin++) {
      measure(bin);
    }
    for (int row = 0; row < loadedRows; row++) {
      baselines.accept(rows++, levels[row]);
    }
    loadedRows = 0;
    listener.rowsDone(rows);
  }

  private void load(short[] iq, int first, int count) {
    fft.load(iq, first, loadedRows * FRAMES, count * FRAMES);
    loadedRows += count;
    if (loadedRows == BATCH_ROWS) {
      flush();
    }
  }

  private void measure(int bin) {
    int[] re = fft.real(bin ^ (BINS / 2));
    int[] im = fft.imaginary(bin ^ (BINS / 2));
    for (int row = 0; row < loadedRows; row++) {
      int sum = 0;
      for (int n = row * FRAMES; n < (row + 1) * FRAMES; n++) {
        sum += levelOf((long) re[n] * re[n] + (long) im[n] * im[n] + LEAST_POWER);
      }
      levels[row][bin] = sum / FRAMES;
    }
  }

  /**
   * The power is exact as a double, whose top bits are its leading one's place and what follows.
   */
  private static int levelOf(long power) {
    int key = (int) (Double.doubleToRawLongBits((double) power) >>> (52 - MANTISSA_BITS));
    return (key - (1023 << MANTISSA_BITS)) + CORRECTIONS[key & (CORRECTIONS.length - 1)];
  }
}
