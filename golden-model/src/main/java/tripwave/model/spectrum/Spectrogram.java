package tripwave.model.spectrum;

import java.util.Objects;
import org.jtransforms.fft.FloatFFT_1D;
import tripwave.model.SettingException;
import tripwave.model.internal.Require;

/** A streaming power spectrogram of I/Q words, with a Hamming window. */
public final class Spectrogram {
  /** The usual transform size. */
  public static final int DEFAULT_SIZE = 1024;

  /** Above this size JTransforms starts threads. */
  public static final int MAX_SIZE = 4096;

  /** Receives the frames in order. */
  public interface Listener {
    /**
     * Takes one frame. The array is reused after the call.
     *
     * @param start the frame's first sample
     * @param power from the lowest frequency up, with the centre frequency at index {@code size /
     *     2}; a full-scale tone gives 1
     */
    void frame(long start, float[] power);
  }

  private final int size;
  private final int hop;
  private final Listener listener;
  private final FloatFFT_1D fft;
  private final float[] taper;
  private final short[] held;
  private final float[] work;
  private final float[] power;

  /** Samples of the next frame that are held; negative while samples between frames are skipped. */
  private int filled;

  private long start;

  /** Frames of {@code size} samples, a power of two, start every {@code hop} samples. */
  public Spectrogram(int size, int hop, Listener listener) {
    SettingException.requireWithin("the transform size", size, 4, MAX_SIZE);
    Require.positive("the hop", hop);
    if (Integer.bitCount(size) != 1) {
      throw new SettingException("the transform size must be a power of two, got " + size);
    }
    this.size = size;
    this.hop = hop;
    this.listener = listener;
    this.fft = new FloatFFT_1D(size);
    this.taper = taper(size);
    this.held = new short[2 * size];
    this.work = new float[2 * size];
    this.power = new float[size];
  }

  /** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int next = first;
    while (next < first + count) {
      int taken = Math.min(first + count - next, filled < 0 ? -filled : size - filled);
      if (filled >= 0) {
        System.arraycopy(iq, 2 * next, held, 2 * filled, 2 * taken);
      }
      next += taken;
      filled += taken;
      if (filled == size) {
        transform();
        start += hop;
        filled -= hop;
        if (filled > 0) {
          System.arraycopy(held, 2 * hop, held, 0, 2 * filled);
        }
      }
    }
  }

  private void transform() {
    for (int n = 0; n < work.length; n++) {
      work[n] = (held[n] + 0.5f) * taper[n];
    }
    fft.complexForward(work);
    for (int k = 0; k < size; k++) {
      power[k] = work[2 * k] * work[2 * k] + work[2 * k + 1] * work[2 * k + 1];
    }
    listener.frame(start, power);
  }

  /** A weight for each word. Its alternating sign moves the centre frequency to the middle. */
  private static float[] taper(int size) {
    float[] taper = new float[2 * size];
    for (int n = 0; n < size; n++) {
      double hamming = 0.54 - 0.46 * Math.cos(2 * Math.PI * n / size);
      taper[2 * n] = (float) ((n % 2 == 0 ? hamming : -hamming) / (0.54 * size * 32_768));
      taper[2 * n + 1] = taper[2 * n];
    }
    return taper;
  }
}
