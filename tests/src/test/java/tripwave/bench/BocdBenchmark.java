package tripwave.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;

/** Updates a microsecond at cap 64: the bit-true model, and floating point as its baseline. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(BocdBenchmark.DATA)
public class BocdBenchmark {
  static final int DATA = 16_384;

  private final long[] words = new long[DATA];
  private FixedBocd fixed;
  private FloatBocd floating;

  @Setup
  public void setUp(Blackhole sink) {
    SplittableRandom random = new SplittableRandom(1);
    double level = 30_000;
    for (int i = 0; i < DATA; i++) {
      level = random.nextInt(100) == 0 ? random.nextDouble(29_000, 31_000) : level;
      words[i] = BocdDetector.word(0, (int) random.nextGaussian(level, 100));
    }
    BocdSettings settings = new BocdSettings(0.01, 1, 1, false);
    fixed = new FixedBocd(BocdSizes.DEFAULT, settings, sink::consume);
    floating = new FloatBocd(FloatSettings.of(settings, BocdSizes.DEFAULT.cap()));
  }

  @Benchmark
  @Does("BOCD updates at cap 64, bit-true")
  public void bitTrue() {
    fixed.accept(words, 0, DATA);
  }

  @Benchmark
  @Does("floating point")
  public void baselineFloatingPoint(Blackhole sink) {
    for (long word : words) {
      sink.consume(floating.update((double) word));
    }
  }
}
