package tripwave.model.spectrum;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import tripwave.model.SettingException;

/**
 * Turns I/Q samples into the level of each sub-band at each time step.
 *
 * <p>The sub-bands are equally wide, lowest frequency first. Hann frames overlap by half, so every
 * sample counts alike, and a frame belongs to the step that holds its centre. Levels are in dB,
 * scaled so that white noise of unit power reads 0 in every sub-band.
 */
public final class BandLevels {
  /** The level of digital silence. */
  public static final double SILENCE = -400;

  /** The most samples in a step. */
  public static final int LONGEST_STEP = 1 << 30;

  private static final int BINS_PER_BAND = 8;

  private final int step;
  private final int hop;
  private final Consumer<double[]> sink;
  private final FramePowers batch;
  private final float[] samples;
  private final double[] powers;
  private final double[] levels;
  private final double scale;

  private int filled;
  private long centre;
  private int frames;

  /** Gives {@code sink} a level for each band every {@code step} samples, in a reused array. */
  public BandLevels(int step, int bands, Consumer<double[]> sink) {
    SettingException.requireWithin("sub-bands", bands, 1, 4096);
    SettingException.requireWithin("the step, in samples,", step, bands, LONGEST_STEP);
    this.step = step;
    this.hop = Math.min(step / bands * bands, fullHop(bands));
    this.sink = sink;
    int length = 2 * hop;
    this.batch = new FramePowers(length, bands);
    this.samples = new float[2 * (batch.capacity + 1) * hop];
    this.powers = new double[bands];
    this.levels = new double[bands];
    this.scale = bands / (0.375 * length * length);
    this.centre = hop / 2;
    this.filled = hop - hop / 2;
  }

  /** Returns the shortest step at which a sub-band has its full frequency resolution. */
  public static int fullHop(int bands) {
    return bands * BINS_PER_BAND / 2;
  }

  /** Returns a power in dB, and {@link #SILENCE} for none. */
  public static double decibels(double power) {
    return Math.max(SILENCE, 10 * Math.log10(power));
  }

  /** Returns the power of a level in dB. */
  public static double power(double level) {
    return Math.exp(level * (Math.log(10) / 10));
  }

  /** Takes {@code count} samples of interleaved I and Q, from sample {@code first} on. */
  public void accept(float[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int done = 0;
    while (done < count) {
      int taken = Math.min(count - done, samples.length / 2 - filled);
      System.arraycopy(iq, 2 * (first + done), samples, 2 * filled, 2 * taken);
      done += taken;
      filled += taken;
      int whole = filled / hop - 1;
      if (whole > 0) {
        batch.measure(samples, whole);
        for (int frame = 0; frame < whole; frame++) {
          addFrame(frame);
        }
        filled -= whole * hop;
        System.arraycopy(samples, 2 * whole * hop, samples, 0, 2 * filled);
      }
    }
  }

  private void addFrame(int frame) {
    for (int band = 0; band < powers.length; band++) {
      powers[band] += batch.powers[band][frame];
    }
    frames++;
    centre += hop;
    if (centre >= step) {
      centre -= step;
      endStep();
    }
  }

  private void endStep() {
    for (int band = 0; band < powers.length; band++) {
      levels[band] = decibels(powers[band] * scale / frames);
    }
    Arrays.fill(powers, 0);
    frames = 0;
    sink.accept(levels);
  }
}
