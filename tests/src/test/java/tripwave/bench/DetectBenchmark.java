package tripwave.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.detect.Recordings;
import tripwave.model.scene.TddScene;
import tripwave.support.Cli;

/** Samples a second through all of {@code detect}, learning included, on a long cached cu8 file. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(DetectBenchmark.SCENES * TddScene.SAMPLES)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
public class DetectBenchmark {
  static final int SCENES = (1 << 28) / TddScene.SAMPLES;

  private Path file;

  @Setup
  public void record() throws IOException {
    file = Recordings.writeScenes(Files.createTempFile("scenes", ".cu8"), SCENES);
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m", "-XX:ActiveProcessorCount=1"})
  @Does("one core")
  public Cli baselineOneCore() {
    return detect();
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx256m"})
  @Does("samples through `detect` on all cores, from 512 MB of cu8")
  public Cli allCores() {
    return detect();
  }

  private Cli detect() {
    return Cli.run("detect", file, "--json").succeeded();
  }
}
