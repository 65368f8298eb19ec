package tripwave.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.KldRegister;
import tripwave.sim.CoreBench;

/** Settings and samples for the KLD core, and the exact words that the model says it must give. */
public final class KldCase {
  private final KldSizes sizes;
  private final KldSettings settings;
  private final boolean traced;
  private final short[] iq;
  private final int lanes;

  public KldCase(KldSizes sizes, KldSettings settings, boolean traced, short[] iq) {
    this(sizes, 1, settings, traced, iq);
  }

  private KldCase(KldSizes sizes, int lanes, KldSettings settings, boolean traced, short[] iq) {
    this.lanes = lanes;
    this.sizes = sizes;
    this.settings = settings;
    this.traced = traced;
    this.iq = iq;
  }

  public KldSizes sizes() {
    return sizes;
  }

  public KldSettings settings() {
    return settings;
  }

  public boolean traced() {
    return traced;
  }

  public short[] iq() {
    return iq;
  }

  /** Returns random settings that fit, and noise whose level jumps about, so that events occur. */
  public static KldCase random(KldSizes sizes, SplittableRandom random, int keptSamples) {
    int window = length(random, Math.min(sizes.maxWindow(), keptSamples / 4));
    int period =
        random.nextInt(5) == 0
            ? Math.min(window, sizes.maxPeriod())
            : length(random, Math.min(sizes.maxPeriod(), keptSamples / 3));
    int decimation = random.nextInt(3) == 0 ? random.nextInt(2, 6) : 1;
    int bins = random.nextBoolean() ? sizes.maxBins() : random.nextInt(2, sizes.maxBins() + 1);
    Binning binning = Binning.between(bins, random.nextDouble(-70, -25), random.nextDouble(-20, 4));
    double threshold = Math.pow(10, random.nextDouble(-2, 0));
    KldSettings settings =
        new KldSettings(
            period, window, decimation, binning, threshold, threshold * random.nextDouble());
    return new KldCase(
        sizes,
        settings,
        random.nextInt(4) > 0,
        noise(random, keptSamples * decimation, 2 * window * decimation));
  }

  public static short[] noise(SplittableRandom random, int samples, int meanStretch) {
    short[] iq = new short[2 * samples];
    int shift = 0;
    for (int n = 0; n < iq.length; n++) {
      shift = random.nextInt(2 * meanStretch) == 0 ? random.nextInt(14) : shift;
      iq[n] = (short) ((short) random.nextInt() >> shift);
    }
    return iq;
  }

  private static int length(SplittableRandom random, int most) {
    return switch (random.nextInt(5)) {
      case 0 -> Math.min(most, random.nextInt(1, 4));
      case 1 -> most;
      default -> random.nextInt(1, most + 1);
    };
  }

  KldCase withSamples(short[] other) {
    return new KldCase(sizes, lanes, settings, traced, other);
  }

  /**
   * Returns this case for a core with several lanes, which takes whole items and cannot decimate.
   */
  KldCase withLanes(int count) {
    if (count == 1) {
      return this;
    }
    KldSettings undecimated =
        new KldSettings(
            settings.period(),
            settings.window(),
            1,
            settings.binning(),
            settings.threshold(),
            settings.release());
    return new KldCase(
        sizes, count, undecimated, traced, Arrays.copyOf(iq, iq.length - iq.length % (2 * count)));
  }

  /** Adds the register writes. The first restarts the core, so it may cut earlier results. */
  CoreBench.Script configure(CoreBench.Script script) {
    return script
        .write(KldRegister.PERIOD, settings.period())
        .write(KldRegister.WINDOW, settings.window())
        .write(KldRegister.DECIMATION, settings.decimation())
        .write(KldRegister.BIN_OFFSET, settings.binning().offset())
        .write(KldRegister.BIN_SCALE, settings.binning().scale())
        .write(KldRegister.TOP_BIN, settings.binning().bins() - 1)
        .write(KldRegister.THRESHOLD, settings.sumOf(settings.threshold()))
        .write(KldRegister.RELEASE, settings.sumOf(settings.release()))
        .write(KldRegister.TRACE, traced ? 1 : 0);
  }

  CoreBench.Script feed(CoreBench.Script script) {
    int laneBits = sizes.sampleBits() == 8 ? 8 : 16;
    int partsPerWord = Math.min(2 * lanes, 32 / laneBits);
    int[] items = new int[iq.length / partsPerWord];
    for (int n = 0; n < iq.length; n++) {
      items[n / partsPerWord] |=
          (iq[n] & 0xFFFF) >> (16 - laneBits) << (laneBits * (n % partsPerWord));
    }
    return script
        .items(items, false)
        .expect(results().stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Adds reads of the status, for a core that has gone quiet. */
  CoreBench.Script readStatus(CoreBench.Script script) {
    List<KldEvent> events = new ArrayList<>();
    FixedKld model = new FixedKld(sizes.sampleBits(), lanes, settings, events::add);
    model.accept(iq, 0, iq.length / 2);
    events.clear();
    model.finish();
    script.read(KldRegister.ALARM, events.size()).alarm(!events.isEmpty());
    for (KldEvent open : events) {
      script.read(KldRegister.PEAK, open.peak());
      script.read(KldRegister.PEAK_AGE, (int) (open.end() - 1 - open.peakAt()));
    }
    return script;
  }

  /** Packs results as docs/kld-core.md gives them, without the protocol's own field table. */
  List<int[]> results() {
    List<int[]> results = new ArrayList<>();
    KldListener listener =
        new KldListener() {
          @Override
          public boolean wantsTrace() {
            return true;
          }

          @Override
          public void trace(long position, int[] sums, int from, int count) {
            for (int n = 0; n < count; n++) {
              results.add(new int[] {sums[from + n] & 0x3FFF_FFFF, 0, (int) (position + n), 0});
            }
          }

          @Override
          public void alarm(long start) {
            results.get(results.size() - 1)[0] |= 0x8000_0000;
          }

          @Override
          public void event(KldEvent event) {
            int[] result = results.get(results.size() - 1);
            result[0] |= 0xC000_0000;
            result[1] = event.peak();
            result[3] = (int) (event.end() - 1 - event.peakAt()) << 8;
          }
        };
    new FixedKld(sizes.sampleBits(), lanes, settings, listener).accept(iq, 0, iq.length / 2);
    return results.stream().filter(result -> traced || result[0] < 0).toList();
  }
}
