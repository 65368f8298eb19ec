package tripwave.model.auto.reducers;

import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.FRAMES;
import static tripwave.model.auto.reducers.SpectrumRules.LEAST_MAGNITUDE;
import static tripwave.model.auto.reducers.SpectrumRules.LOG;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import java.util.Objects;
import tripwave.model.fft.FixedFft;

/** The bit-true spectrum reducer, from I/Q words to exceedances and loud bands. */
public final class FixedSpectrum {
  private static final int BATCH_ROWS = 96;
  private static final int MANTISSA_BITS = LOG.mantissaBits();

  private static final int FRACTION_BITS = LOG.fractionBits();
  private static final int[] FRACTIONS = LOG.entries();

  private final FixedFft fft = new FixedFft(SpectrumRules.FFT, BATCH_ROWS * FRAMES);
  private final SpectrumListener listener;
  private final BinBaselines baselines;
  private final int[][] levels = new int[BATCH_ROWS][BINS];
  private final short[] partRow = new short[2 * ROW];
  private final int[] magnitudes = new int[BATCH_ROWS * FRAMES];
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
    int[] sizes = magnitudes;
    int frames = loadedRows * FRAMES;
    for (int n = 0; n < frames; n++) {
      // Without Math's methods, the loop is vectorised.
      int i = (re[n] ^ (re[n] >> 31)) - (re[n] >> 31);
      int q = (im[n] ^ (im[n] >> 31)) - (im[n] >> 31);
      re[n] = i;
      im[n] = q;
    }
    for (int n = 0; n < frames; n++) {
      int swap = (re[n] - im[n]) & ((re[n] - im[n]) >> 31);
      int larger = re[n] - swap;
      int smaller = im[n] + swap;
      sizes[n] = larger + (smaller >> 2) + (smaller >> 3) + LEAST_MAGNITUDE;
    }
    for (int row = 0; row < loadedRows; row++) {
      int sum =
          logOf(sizes[4 * row])
              + logOf(sizes[4 * row + 1])
              + logOf(sizes[4 * row + 2])
              + logOf(sizes[4 * row + 3]);
      // Twice the mean of the four is the level of their power.
      levels[row][bin] = sum >> 1;
    }
  }

  private static int logOf(int magnitude) {
    int zeros = Integer.numberOfLeadingZeros(magnitude);
    return ((31 - zeros) << FRACTION_BITS)
        + FRACTIONS[(magnitude << zeros >>> (31 - MANTISSA_BITS)) & (FRACTIONS.length - 1)];
  }
}
