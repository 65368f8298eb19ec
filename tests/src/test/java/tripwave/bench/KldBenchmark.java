package tripwave.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import tripwave.detect.Recordings;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleReader;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.FloatTracer;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.Metric;
import tripwave.model.kld.Trigger;
import tripwave.model.level.Binning;
import tripwave.model.scene.TddScene;

/** Samples a second from the cu8 bytes of a cached file to events, on one core. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(TddScene.SAMPLES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class KldBenchmark {
  private static final KldSettings SETTINGS =
      new KldSettings(TddScene.FRAME, 1024, 1, Binning.between(16, -46, -8), 0.15, 0.075);

  private final short[] block = new short[1 << 16];
  private Path file;
  private Capture capture;
  private KldDetector fixed;
  private KldDetector direct;

  @Setup
  public void record(Blackhole events) throws IOException {
    short[] iq = new TddScene(1, TddScene.paperFaults()).next(TddScene.SAMPLES);
    file = Files.write(Files.createTempFile("scene", ".cu8"), Recordings.encode(iq, "cu8"));
    capture = Capture.open(file, CaptureHints.NONE);
    fixed = new FixedKld(16, SETTINGS, events::consume);
    direct = new FloatTracer(Metric.KLD, SETTINGS, new Trigger(SETTINGS, 0, events::consume));
  }

  @TearDown
  public void delete() throws IOException {
    capture.close();
    Files.delete(file);
  }

  @Benchmark
  @Does("the direct sum in floating point")
  public void baselineDirectFloat() {
    stream(direct);
  }

  @Benchmark
  @Does("samples from cu8 to KLD events, bit-true")
  public void bitTrue() {
    stream(fixed);
  }

  private void stream(KldDetector detector) {
    try (SampleReader reader = capture.reader()) {
      for (int count = reader.read(block); count > 0; count = reader.read(block)) {
        detector.accept(block, 0, count);
      }
    }
  }
}
