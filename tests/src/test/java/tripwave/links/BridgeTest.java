package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.detect.Child;
import tripwave.driver.Device;
import tripwave.driver.Link;
import tripwave.support.Cli;

/** The serial link through a USB bridge's latency timer and small buffer. */
@Timeout(300)
class BridgeTest {
  private static final int USUAL_LATENCY = 16;

  @TempDir Path folder;

  @Test
  void onLinuxAnOrdinaryUserGetsAShortLatencyTimerAndTheWholeRate() throws Exception {
    try (SerialBench bench = new SerialBench(folder, SerialBench.ICE40, USUAL_LATENCY)) {
      ProcessBuilder user = Child.builder(List.of("-XX:TieredStopAtLevel=1"), detect(bench));
      user.environment().put("LD_PRELOAD", Rigs.library("ftdi_sio_double.c", folder).toString());
      Cli run = Child.run(user).succeeded();
      assertThat(bench.latencyMillis()).isEqualTo(1);
      assertThat(run.settings().get("decimate").asInt()).isEqualTo(7);
      assertThat(run.err()).contains("the link carries 149 kS/s").doesNotContain("latency");
    }
  }

  /** The board's buffer holds 988 samples, and no more than that can pass in each 16 ms. */
  @Test
  void aTimerThatStaysSlowIsNamedWithItsFixAndTheDecimationFollows() throws Exception {
    try (SerialBench bench = new SerialBench(folder, SerialBench.ICE40, USUAL_LATENCY)) {
      Cli run = Cli.run(detect(bench)).succeeded();
      assertThat(run.settings().get("decimate").asInt()).isBetween(16, 21);
      assertThat(run.err()).contains("latency timer", "ATTR{latency_timer}=\"1\"");
    }
  }

  /** A garbage collection stops the driver's own threads too, so nothing reads the port. */
  @Test
  void theResultsOfAllThatIsInFlightFitTheBridgeAndTheTerminal() throws Exception {
    try (SerialBench bench = new SerialBench(folder, SerialBench.ECP5, 1)) {
      KldCase run = Rigs.steady(bench.sizes(), 30_000, true);
      try (Device device = Device.open(new Freezing(bench.open(), new AtomicLong()))) {
        assertThat(Rigs.play(device, run).equals(KldLog.ofModel(run))).as("as the model").isTrue();
      }
      bench.finish();
    }
  }

  private Object[] detect(SerialBench bench) throws IOException {
    byte[] noise = new byte[2 * 100_000];
    new SplittableRandom(1).nextBytes(noise);
    Path file = Files.write(folder.resolve("noise.cu8"), noise);
    String flags = "--method kld --rate 1M --period none --window 60 --json";
    return ("detect\n" + file + "\n--on\n" + bench.address() + "\n" + flags.replace(' ', '\n'))
        .lines()
        .toArray();
  }

  /** Stops reading for a fifth of a second after every 25 kB. */
  private record Freezing(Link port, AtomicLong sinceFreeze) implements Link {
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (sinceFreeze.get() > 25_000) {
        sinceFreeze.set(0);
        try {
          Thread.sleep(200);
        } catch (InterruptedException closing) {
          throw new InterruptedIOException();
        }
      }
      int count = port.read(bytes, offset, length);
      sinceFreeze.addAndGet(count);
      return count;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      port.write(bytes, offset, length);
    }

    @Override
    public String name() {
      return port.name();
    }

    @Override
    public boolean hasBackpressure() {
      return port.hasBackpressure();
    }

    @Override
    public OptionalDouble bytesPerSecond() {
      return port.bytesPerSecond();
    }

    @Override
    public void close() {
      port.close();
    }
  }
}
