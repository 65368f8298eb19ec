package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.expected;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.pipe;
import static tripwave.io.capture.Fixtures.readAll;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.io.Input;
import tripwave.io.capture.internal.format.ArrivalRate;
import tripwave.io.internal.BlockStream;

@Timeout(60)
class LiveTest {
  private static final CaptureHints CU8 = CaptureHints.NONE.withFormat(SampleFormat.CU8);
  private static final byte[] GREETING = Arrays.copyOf("RTL0".getBytes(UTF_8), 12);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStreamCutInMidSampleLosesNothingBefore(boolean realtime) throws IOException {
    byte[] bytes = join(encode("cu8"), new byte[1]);
    for (byte[] sent : List.of(bytes, gzip(bytes))) {
      try (Capture capture = Capture.open(pipe(sent), CU8.withRealtime(realtime))) {
        assertThat(readAll(capture)).isEqualTo(expected("cu8"));
        assertThat(capture.warnings()).singleElement().asString().contains("mid-sample");
      }
    }
  }

  @Test
  void aFifoGivesSamplesBeforeItsWriterEnds(@TempDir Path folder) throws Exception {
    Path fifo = folder.resolve("radio.cu8");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    var seen = new CountDownLatch(1);
    Future<?> writer =
        inBackground(
            () -> {
              try (OutputStream out = Files.newOutputStream(fifo)) {
                out.write(encode("cu8"));
                seen.await();
              }
              return null;
            });
    try (Capture capture = Capture.open(fifo, CaptureHints.NONE);
        SampleReader reader = capture.reader()) {
      short[] iq = new short[8 * SAMPLES];
      while (reader.position() < SAMPLES) {
        assertThat(reader.read(iq, (int) reader.position(), 2 * SAMPLES)).isPositive();
      }
      assertThat(iq).startsWith(expected("cu8"));
      seen.countDown();
      assertThat(reader.read(iq)).isEqualTo(-1);
    }
    writer.get();
  }

  @Test
  void rtlTcpIsTunedAndRead() throws Exception {
    try (ServerSocket server = loopback()) {
      Future<byte[]> commands = serve(server, GREETING, 10, encode("cu8"));
      try (Capture capture =
          Capture.open(address(server), CU8.withRate(2.4e6).withFrequency(2.5e9))) {
        assertThat(readAll(capture)).isEqualTo(expected("cu8"));
        assertThat(capture.warnings()).isEmpty();
      }
      assertThat(commands.get()).asHexString().isEqualTo("0200249F00" + "019502F900");
    }
  }

  @Test
  void theTunerIsSetAndARateThatDonglesRefuseIsNamed() throws Exception {
    try (ServerSocket server = loopback()) {
      Future<byte[]> commands = serve(server, GREETING, 20, encode("cu8"));
      TunerSettings tuner = TunerSettings.UNCHANGED.withGainDb(28).withPpm(-2);
      try (Capture capture = Capture.open(address(server), CU8.withRate(5e5).withTuner(tuner))) {
        assertThat(capture.warnings()).singleElement().asString().contains("refuses this `rate`");
      }
      assertThat(commands.get())
          .asHexString()
          .isEqualTo("020007A120" + "0300000001" + "0400000118" + "05FFFFFFFE");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "250000, 250000, ''",
    "2400000, 2400000, ''",
    "500000, 2048000, 2.05",
    "2400000, 2048000, 2.05"
  })
  void aRateIsCheckedAgainstThePaceOfItsBlocks(double told, double real, String measured) {
    var arrivals = new ArrivalRate(told);
    int block = 1 << 17;
    for (int n = 0; n * block < 10 * real; n++) {
      arrivals.add(block, n * block / real);
    }
    assertThat(arrivals.warning().orElse("").replaceFirst(".*about (\\S+) .*", "$1"))
        .isEqualTo(measured);
  }

  @Test
  void anotherServiceIsNamedAsThat() throws Exception {
    try (ServerSocket server = loopback()) {
      Future<byte[]> done = serve(server, "Hello, who is it?".getBytes(UTF_8), 0, new byte[0]);
      assertThatThrownBy(() -> Capture.open(address(server), CU8))
          .hasMessageContaining("not rtl_tcp");
      done.get();
    }
  }

  @Test
  void everySampleOfAnOverrunIsReadOrCounted() throws Exception {
    int total = 1_500_000;
    var resume = new Semaphore(0);
    var stalled = new CountDownLatch(1);
    // Each sample holds its own index. The source pauses once, well past the ring's size.
    InputStream counter =
        new BlockStream(InputStream.nullInputStream()) {
          private int at;

          @Override
          public int read(byte[] buffer, int offset, int length) {
            if (at == 4 * (total - 1000)) {
              stalled.countDown();
              resume.acquireUninterruptibly();
            }
            int stop = at < 4 * (total - 1000) ? 4 * (total - 1000) : 4 * total;
            int count = Math.min(Math.min(length, 9999), stop - at);
            for (int n = 0; n < count; n++, at++) {
              buffer[offset + n] = (byte) ((at / 4) >> (at % 4 * 8));
            }
            return count == 0 ? -1 : count;
          }
        };
    var hints = CU8.withFormat(SampleFormat.CS16).withRate(1e3).withGain(1.0).withRealtime(true);
    try (Capture capture = Capture.open(Input.of("radio", counter), hints);
        SampleReader reader = capture.reader()) {
      stalled.await();
      List<Gap> gaps = capture.gaps();
      int kept = total - (int) capture.overrun();
      short[] iq = new short[2 * total];
      assertThat(reader.readFully(iq, 0, kept - 1000)).isEqualTo(kept - 1000);
      resume.release();
      assertThat(reader.readFully(iq, kept - 1000, 2000)).isEqualTo(1000);
      List<Gap> found = new ArrayList<>();
      for (int n = 0, next = 0; n < kept; n++) {
        int index = (iq[2 * n] & 0xffff) | (iq[2 * n + 1] << 16);
        if (index != next) {
          found.add(new Gap(n, index - next));
        }
        next = index + 1;
      }
      assertThat(gaps).isNotEmpty().isEqualTo(found);
      assertThat(capture.warnings()).anyMatch(warning -> warning.contains("overrun"));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 4, true", "4, 0, false", "0, 1, false"})
  void onlyASlowReaderIsBlamed(long waiting, long working, boolean blamed) throws IOException {
    var calls = new AtomicLong();
    var now = new AtomicLong();
    LongSupplier clock =
        () -> now.addAndGet((calls.getAndIncrement() % 2 == 0 ? working : waiting) * 1_000_000_000);
    try (var pace = new ReadingPace(new ByteArrayInputStream(new byte[1000]), 100, clock)) {
      for (int second = 0; second < 10; second++) {
        pace.skipNBytes(100);
      }
      assertThat(pace.warnings()).hasSize(blamed ? 1 : 0);
    }
  }

  private static ServerSocket loopback() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static String address(ServerSocket server) {
    return "rtl_tcp://" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort();
  }

  private static Future<byte[]> serve(
      ServerSocket server, byte[] greeting, int commandBytes, byte[] samples) {
    return inBackground(
        () -> {
          try (Socket client = server.accept()) {
            client.getOutputStream().write(greeting);
            byte[] commands = client.getInputStream().readNBytes(commandBytes);
            client.getOutputStream().write(samples);
            return commands;
          }
        });
  }

  private static <T> Future<T> inBackground(Callable<T> work) {
    var task = new FutureTask<>(work);
    var thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
