package tripwave.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleReader;

/** Samples a second from a cached file to 16-bit words, beside a ByteBuffer read word by word. */
@State(Scope.Thread)
@OperationsPerInvocation(DecodeBenchmark.SAMPLES)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class DecodeBenchmark {
  static final int SAMPLES = 1 << 23;

  @Param({"cu8", "cs16", "cf32"})
  public String format;

  private final short[] block = new short[2 << 15];
  private Path file;
  private int wordBytes;

  @Setup
  public void write() throws IOException {
    wordBytes = SampleFormat.parse(format).orElseThrow().word().bytes();
    ByteBuffer bytes = ByteBuffer.allocate(2 * SAMPLES * wordBytes).order(ByteOrder.LITTLE_ENDIAN);
    for (var random = new SplittableRandom(1); bytes.hasRemaining(); ) {
      int word = random.nextInt(-2000, 2000);
      switch (wordBytes) {
        case 1 -> bytes.put((byte) (128 + word / 64));
        case 2 -> bytes.putShort((short) word);
        default -> bytes.putFloat(word / 32768f);
      }
    }
    file = Files.write(Files.createTempFile("decode", "." + format), bytes.array());
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  /** Includes the pass that finds the gain of a wide format. */
  @Benchmark
  @Does("samples read from a %s file")
  public long decode() {
    long sum = 0;
    try (Capture capture = Capture.open(file, CaptureHints.NONE);
        SampleReader reader = capture.reader()) {
      while (reader.read(block) > 0) {
        sum += block[0];
      }
    }
    return sum;
  }

  /** One pass at a fixed gain, with no check for NaN or clipping. */
  @Benchmark
  @Does("a plain loop over a `ByteBuffer`")
  public long baselineByteBuffer() throws IOException {
    long sum = 0;
    ByteBuffer bytes = ByteBuffer.allocate(block.length * wordBytes).order(ByteOrder.LITTLE_ENDIAN);
    try (InputStream in = Files.newInputStream(file)) {
      while (in.readNBytes(bytes.clear().array(), 0, bytes.capacity()) > 0) {
        for (int n = 0; n < block.length; n++) {
          block[n] =
              switch (wordBytes) {
                case 1 -> (short) ((bytes.get() & 0xff) * 256 - 32640);
                case 2 -> bytes.getShort();
                default -> (short) (int) (bytes.getFloat() * 32768);
              };
        }
        sum += block[0];
      }
    }
    return sum;
  }
}
