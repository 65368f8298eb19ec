package tripwave.model.scene;

import java.util.List;
import java.util.SplittableRandom;
import tripwave.model.scene.Fault.Kind;

/**
 * A seeded time-division duplex link of any length: in each frame a preamble, a downlink, a gap, a
 * weaker uplink and another gap, all band-limited noise as OFDM is, over a white floor.
 */
public final class TddScene {
  /** Samples a second. */
  public static final double RATE = 1.92e6;

  /** Samples in a frame, which lasts 5 ms. */
  public static final int FRAME = 9600;

  /** The length of the scene that {@link #paperFaults} are placed in. */
  public static final int SAMPLES = 64 * FRAME;

  private static final int PREAMBLE_END = 400;
  private static final int DOWNLINK_END = 4400;
  private static final int UPLINK_START = 6000;
  private static final int UPLINK_END = 8400;

  // Amplitudes of I and of Q, in steps of a 16-bit word.
  private static final double FLOOR = 120;
  private static final double PREAMBLE = 2800;
  private static final double DOWNLINK = 2000;
  private static final double UPLINK = 800;
  private static final double INTERFERER = 2500;
  private static final double STEP_GAIN = 2;
  private static final double INTERFERER_CYCLES_PER_SAMPLE = 0.3;

  private final List<Fault> faults;
  private final SplittableRandom random;
  private final BandNoise link;
  private final BandNoise interferer;
  private long position;

  /** The same seed and faults give the same samples, however they are read. */
  public TddScene(long seed, List<Fault> faults) {
    this.faults = List.copyOf(faults);
    this.random = new SplittableRandom(seed);
    this.link = new BandNoise(random.split(), 0.28);
    this.interferer = new BandNoise(random.split(), 0.08);
  }

  /** Returns one fault of each kind, in time order. */
  public static List<Fault> paperFaults() {
    return List.of(
        new Fault(Kind.INTERFERING_BURST, 11L * FRAME + 3000, 11L * FRAME + 7000),
        new Fault(Kind.LONG_SUBFRAME, 19L * FRAME + DOWNLINK_END, 19L * FRAME + 5400),
        new Fault(Kind.EXTRA_COMMAND, 30L * FRAME + 8900, 30L * FRAME + 9000),
        new Fault(Kind.MISSING_FRAME, 39L * FRAME, 40L * FRAME),
        new Fault(Kind.POWER_STEP, 53L * FRAME, SAMPLES));
  }

  /** Returns the next {@code count} samples as interleaved 16-bit I and Q. */
  public short[] next(int count) {
    short[] iq = new short[2 * count];
    for (int n = 0; n < count; n++, position++) {
      double amplitude = scheduled((int) (position % FRAME));
      double i = FLOOR * random.nextGaussian();
      double q = FLOOR * random.nextGaussian();
      for (Fault fault : faults) {
        if (position >= fault.start() && position < fault.end()) {
          amplitude = disturbed(amplitude, fault.kind());
          if (fault.kind() == Kind.INTERFERING_BURST) {
            interferer.advance();
            double phase = 2 * Math.PI * INTERFERER_CYCLES_PER_SAMPLE * (position - fault.start());
            i += INTERFERER * (interferer.i() * Math.cos(phase) - interferer.q() * Math.sin(phase));
            q += INTERFERER * (interferer.i() * Math.sin(phase) + interferer.q() * Math.cos(phase));
          }
        }
      }
      link.advance();
      iq[2 * n] = word(i + amplitude * link.i());
      iq[2 * n + 1] = word(q + amplitude * link.q());
    }
    return iq;
  }

  private static double scheduled(int phase) {
    if (phase < DOWNLINK_END) {
      return phase < PREAMBLE_END ? PREAMBLE : DOWNLINK;
    }
    return phase >= UPLINK_START && phase < UPLINK_END ? UPLINK : 0;
  }

  private static double disturbed(double amplitude, Kind kind) {
    return switch (kind) {
      case INTERFERING_BURST -> amplitude;
      case LONG_SUBFRAME -> DOWNLINK;
      case EXTRA_COMMAND -> UPLINK;
      case MISSING_FRAME -> 0;
      case POWER_STEP -> STEP_GAIN * amplitude;
    };
  }

  private static short word(double value) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.floor(value)));
  }
}
