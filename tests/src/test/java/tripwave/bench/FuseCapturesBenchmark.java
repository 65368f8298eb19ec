package tripwave.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.support.Cli;

/** Megabytes a second through the whole {@code fuse} command, on eight cached captures. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(FuseCapturesBenchmark.CAPTURES * FuseCapturesBenchmark.BYTES_EACH)
public class FuseCapturesBenchmark {
  static final int CAPTURES = 8;
  static final int BYTES_EACH = 48_000_000;

  @Param({"cu8", "cs16", "cf32"})
  public String format;

  private final List<Path> files = new ArrayList<>();

  @Setup
  public void record() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    ByteBuffer noise = ByteBuffer.allocate(BYTES_EACH / 8).order(ByteOrder.LITTLE_ENDIAN);
    for (int capture = 0; capture < CAPTURES; capture++) {
      for (noise.clear(); noise.hasRemaining(); ) {
        double value = random.nextGaussian() / 10;
        switch (format) {
          case "cu8" -> noise.put((byte) (128 + 128 * value));
          case "cs16" -> noise.putShort((short) (32_768 * value));
          default -> noise.putFloat((float) value);
        }
      }
      files.add(Files.createTempFile("receiver", "." + format));
      try (OutputStream out = Files.newOutputStream(files.get(capture))) {
        for (int written = 0; written < BYTES_EACH; written += noise.capacity()) {
          out.write(noise.array());
        }
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    for (Path file : files) {
      Files.delete(file);
    }
  }

  @Benchmark
  @Does("bytes of eight %s captures through `fuse`")
  public Cli fuse() {
    List<Object> args = new ArrayList<>(List.of("fuse", "--rate", "2M"));
    args.addAll(files);
    return Cli.run(args.toArray()).succeeded();
  }

  /** Only reading the files. */
  @Benchmark
  @Does("only reading them")
  public long baselineRead() throws IOException {
    byte[] buffer = new byte[1 << 16];
    long bytes = 0;
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        for (int count; (count = in.read(buffer)) > 0; ) {
          bytes += count;
        }
      }
    }
    return bytes;
  }
}
