package tripwave.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import tripwave.cosim.KldCase;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.driver.Link;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.shell.Shell;
import tripwave.rtl.shell.ShellSizes;
import tripwave.sim.Harnesses;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** What the driver and the harness cost on top of the bare Verilated model, for the same words. */
public final class SimulatorRate {
  private static final int SAMPLES = 1_920_000;
  private static final int BLOCK = 1 << 16;
  private static final int ROUNDS = 5;
  private static final KldCore CORE = new KldCore(KldSizes.DEFAULT);
  private static final Verilog BOARD =
      Shell.verilog(CORE, ShellSizes.DEFAULT, Fabric.WITH_MULTIPLIERS, "");

  private SimulatorRate() {}

  public static void main(String[] args) throws IOException {
    short[] iq = KldCase.noise(new SplittableRandom(1), SAMPLES, 200_000);
    Recorder recorder =
        new Recorder(Simulator.VERILATOR.link(BOARD, Stalls.NONE), new ByteArrayOutputStream());
    try (Device device = Device.open(recorder, Duration.ofSeconds(60))) {
      stream(device, iq);
    }
    Path model = Harnesses.build(BOARD, "bare_model.cpp");

    double bare = Double.MAX_VALUE;
    double driven = Double.MAX_VALUE;
    double whole = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      bare = Math.min(bare, bareSeconds(model, recorder.sent().toByteArray()));
      long started = System.nanoTime();
      try (Device device = Simulator.VERILATOR.open(CORE)) {
        driven = Math.min(driven, stream(device, iq));
      }
      whole = Math.min(whole, (System.nanoTime() - started) * 1e-9);
    }
    System.out.printf(
        Locale.ROOT,
        """
        The default KLD core in its shell, best of %d:
          bare Verilated model       %.2f MS/s
          behind driver and harness  %.2f MS/s, which takes %+.0f%% more time
          one second of 1.92 MS/s    %.2f s, with generating and starting the cached build
        """,
        ROUNDS,
        SAMPLES / bare / 1e6,
        SAMPLES / driven / 1e6,
        100 * (driven / bare - 1),
        whole);
  }

  private static double stream(Device device, short[] iq) {
    long started = System.nanoTime();
    KldSettings settings = new KldSettings(19_200, 1024, 1, Binning.between(16, -80, 0), 0.2, 0.1);
    KldDetector detector = new KldDevice(device).start(settings, event -> {});
    for (int at = 0; at < SAMPLES; at += BLOCK) {
      detector.accept(iq, at, Math.min(BLOCK, SAMPLES - at));
    }
    detector.finish();
    return (System.nanoTime() - started) * 1e-9;
  }

  private static double bareSeconds(Path model, byte[] words) throws IOException {
    Process process = new ProcessBuilder(model.toString()).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(words);
    }
    return Double.parseDouble(new String(process.getInputStream().readAllBytes(), UTF_8));
  }

  private record Recorder(Link inner, ByteArrayOutputStream sent) implements Link {
    @Override
    public String name() {
      return inner.name();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      sent.write(bytes, offset, length);
      inner.write(bytes, offset, length);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return inner.read(bytes, offset, length);
    }

    @Override
    public boolean hasBackpressure() {
      return inner.hasBackpressure();
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
