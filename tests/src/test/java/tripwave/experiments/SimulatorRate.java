package tripwave.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tripwave.cosim.KldCase;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.driver.Link;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;
import tripwave.support.Harnesses;

/** What the driver and the harness cost on top of the bare Verilated model, for the same words. */
public final class SimulatorRate {
  private static final int SAMPLES = 1_920_000;
  private static final int BLOCK = 1 << 16;
  private static final int ROUNDS = 9;
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final KldCore CORE = new KldCore(KldSizes.DEFAULT);
  private static final Verilog BOARD =
      Shell.verilog(CORE, ShellSizes.DEFAULT, Fabric.WITH_MULTIPLIERS, "");

  /** Seconds on the clock, and seconds of all processors in this program and its simulator. */
  private record Cost(double elapsed, double processor) {
    static Cost soFar(List<ProcessHandle> processes) {
      long nanos =
          processes.stream()
              .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toNanos())
              .sum();
      return new Cost(System.nanoTime() * 1e-9, nanos * 1e-9);
    }

    Cost since(Cost start) {
      return new Cost(elapsed - start.elapsed, processor - start.processor);
    }
  }

  /** The two run in turn, so that a change in the machine's load meets both. */
  private record Round(Cost bare, Cost driven) {}

  private record Listener(boolean wantsTrace) implements KldListener {
    @Override
    public void event(KldEvent event) {}
  }

  private SimulatorRate() {}

  public static void main(String[] args) throws IOException {
    short[] iq = KldCase.noise(new SplittableRandom(1), SAMPLES, 200_000);
    Path model = Harnesses.build(BOARD, "bare_model.cpp");
    System.out.printf("The default KLD core in its shell, median of %d rounds.%n%n", ROUNDS);
    System.out.println(
        "| Results | Bare model | With driver and harness | More elapsed time | More processor time |");
    System.out.println("|---|---|---|---|---|");
    compare(model, iq, false);
    compare(model, iq, true);

    long started = System.nanoTime();
    try (Device device = Simulator.VERILATOR.open(CORE)) {
      stream(device, iq, true);
    }
    System.out.printf(
        Locale.ROOT,
        "%nOne second of 1.92 MS/s, traced, with generating and starting the cached build: %.2f s%n",
        (System.nanoTime() - started) * 1e-9);
  }

  private static void compare(Path model, short[] iq, boolean traced) throws IOException {
    Recorder recorder = new Recorder(link(), new ByteArrayOutputStream());
    try (Device device = Device.open(recorder, PATIENT)) {
      stream(device, iq, traced);
    }
    byte[] words = recorder.sent().toByteArray();
    List<Round> rounds = new ArrayList<>();
    try (Device device = Device.open(link(), PATIENT)) {
      while (rounds.size() < ROUNDS) {
        rounds.add(new Round(runBare(model, words), stream(device, iq, traced)));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f MS/s | %.2f MS/s | %+.0f%% | %+.0f%% |%n",
        traced ? "full trace" : "events",
        median(rounds, round -> SAMPLES / round.bare().elapsed() / 1e6),
        median(rounds, round -> SAMPLES / round.driven().elapsed() / 1e6),
        median(rounds, round -> 100 * (round.driven().elapsed() / round.bare().elapsed() - 1)),
        median(rounds, round -> 100 * (round.driven().processor() / round.bare().processor() - 1)));
  }

  private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }

  private static Link link() {
    return Simulator.VERILATOR.link(BOARD, Stalls.NONE);
  }

  private static Cost stream(Device device, short[] iq, boolean traced) {
    ProcessHandle self = ProcessHandle.current();
    List<ProcessHandle> processes = Stream.concat(Stream.of(self), self.children()).toList();
    Cost start = Cost.soFar(processes);
    KldSettings settings = new KldSettings(19_200, 1024, 1, Binning.between(16, -80, 0), 0.2, 0.1);
    KldDetector detector = new KldDevice(device).start(settings, new Listener(traced));
    for (int at = 0; at < SAMPLES; at += BLOCK) {
      detector.accept(iq, at, Math.min(BLOCK, SAMPLES - at));
    }
    detector.finish();
    return Cost.soFar(processes).since(start);
  }

  private static Cost runBare(Path model, byte[] words) throws IOException {
    Process process = new ProcessBuilder(model.toString()).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(words);
    }
    String[] seconds = new String(process.getInputStream().readAllBytes(), UTF_8).split(" ", -1);
    return new Cost(Double.parseDouble(seconds[0]), Double.parseDouble(seconds[1]));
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
