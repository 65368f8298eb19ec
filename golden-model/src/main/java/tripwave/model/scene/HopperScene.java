package tripwave.model.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A frequency hopper over a wideband frame that repeats, like the paper's signal D: Bluetooth over
 * a generator's WLAN frame. The first fifth has no hops, to train on.
 */
public final class HopperScene {
  /** Samples a second. */
  public static final double RATE = 20e6;

  private static final int FRAME = 13_000;
  private static final int FRAME_ON = 9000;
  private static final int SLOT = 25_000;
  private static final int HOP = 5000;
  private static final int CHANNELS = 19;
  private static final double CHANNEL_SPACING = 1e6 / RATE;

  // Amplitudes of I and of Q, in steps of a 16-bit word.
  private static final double FLOOR = 100;
  private static final double WIDEBAND = 1500;

  private final short[] iq;
  private final List<Hop> hops = new ArrayList<>();

  /** Makes a scene whose hops have powers between two bounds, in dB above the wideband frame's. */
  public HopperScene(long seed, int hopCount, double weakestDb, double strongestDb) {
    SplittableRandom random = new SplittableRandom(seed);
    int clean = hopCount * SLOT / 4;
    iq = new short[2 * (clean + hopCount * SLOT)];
    double[] frame = new double[2 * FRAME];
    BandNoise wideband = new BandNoise(random.split(), 0.41);
    for (int n = 0; n < FRAME_ON; n++) {
      wideband.advance();
      frame[2 * n] = WIDEBAND * wideband.i();
      frame[2 * n + 1] = WIDEBAND * wideband.q();
    }
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) Math.floor(frame[n % frame.length] + FLOOR * random.nextGaussian());
    }
    for (int n = 0; n < hopCount; n++) {
      int start = clean + n * SLOT + SLOT / 2;
      double frequency = (random.nextInt(CHANNELS) - (CHANNELS - 1) / 2.0) * CHANNEL_SPACING;
      double decibels = weakestDb + (strongestDb - weakestDb) * random.nextDouble();
      double power = 2 * WIDEBAND * WIDEBAND * Math.pow(10, decibels / 10);
      Hop hop = new Hop(start, start + HOP, frequency, power);
      hop.addTo(iq, random);
      hops.add(hop);
    }
  }

  /** Returns the samples, as interleaved 16-bit I and Q. */
  public short[] iq() {
    return iq.clone();
  }

  /** Returns the hops, in time order. */
  public List<Hop> hops() {
    return List.copyOf(hops);
  }
}
