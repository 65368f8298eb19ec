package tripwave.bench;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.FloatIca;
import tripwave.model.ica.Grid;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Trainer;
import tripwave.model.level.Binning;
import tripwave.model.scene.HopperScene;

/** Events a second through the counter, and samples a second from I/Q to boxes. */
@State(Scope.Thread)
@OperationsPerInvocation(IcaBenchmark.BLOCK)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class IcaBenchmark {
  static final int BLOCK = 500_000;

  private static final int BINS = 64;

  private final short[] iq = new HopperScene(1, 16, -6, 0).iq();
  private final short[] words = new short[BLOCK];
  private FixedIca counting;
  private FixedIca frozen;
  private FloatIca reference;
  private IcaScanner spectrum;
  private IcaScanner floatSpectrum;
  private IcaScanner power;
  private long found;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    long[] counts = new long[BINS];
    for (int n = 0; n < BLOCK; n++) {
      words[n] = (short) (1024 + 200 * random.nextGaussian());
      counts[(words[n] & 2047) / 32]++;
    }
    IcaRule endless = new IcaRule(12, 2, IcaMemory.ENDLESS, 6);
    counting = counter(endless, counts);
    frozen = counter(IcaRule.frozen(12, 2), counts);
    reference = new FloatIca(new Grid(BINS, 0, 2048), counts, endless, (a, b, peak) -> found++);
    spectrum = IcaScanner.fixed(plan(Feature.SPECTRUM), box -> found++);
    floatSpectrum = IcaScanner.floating(plan(Feature.SPECTRUM), box -> found++);
    power = IcaScanner.fixed(plan(Feature.POWER), box -> found++);
  }

  @Benchmark
  @Does("floating point")
  public long baselineFloatCounter() {
    for (short word : words) {
      reference.accept(word);
    }
    return found;
  }

  @Benchmark
  @Does("ICA events counted, while it learns")
  public long counterEndless() {
    counting.accept(words, 0, BLOCK, true);
    return found;
  }

  @Benchmark
  @Does("ICA events counted, after it has learned")
  public long counterFrozen() {
    frozen.accept(words, 0, BLOCK, true);
    return found;
  }

  @Benchmark
  @Does("a spectrogram in floating point")
  public long baselineFloatSpectrogramPath() {
    floatSpectrum.accept(iq, 0, BLOCK);
    return found;
  }

  @Benchmark
  @Does("samples through ICA on the spectrogram")
  public long spectrogramPath() {
    spectrum.accept(iq, 0, BLOCK);
    return found;
  }

  @Benchmark
  @Does("samples through ICA on the power")
  public long powerPath() {
    power.accept(iq, 0, BLOCK);
    return found;
  }

  private FixedIca counter(IcaRule rule, long[] counts) {
    IcaSettings settings =
        new IcaSettings(IcaSettings.Source.WORDS, new Binning(BINS, 0, 128), 0, rule);
    FixedIca counter = new FixedIca(IcaSizes.DEFAULT, settings, (a, b, peak) -> found++);
    counter.load(counts);
    return counter;
  }

  private IcaScanner.Plan plan(Feature feature) {
    Baseline baseline =
        Trainer.of(EventKind.of(feature), iq, BLOCK / 5).baseline(32, IcaSizes.LARGEST);
    return IcaScanner.Plan.usual(baseline, 0);
  }
}
