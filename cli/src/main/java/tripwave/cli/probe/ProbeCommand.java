package tripwave.cli.probe;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.model.SettingException;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.protocol.ShellRegister;
import tripwave.rtl.internal.kind.CoreKind;
import tripwave.rtl.internal.kind.CoreKinds;

/** Says what is on a board, and tests and times the link to it. */
public final class ProbeCommand extends Subcommand {
  private static final int ROUND_TRIPS = 9;
  private static final double MOST_SECONDS = 3600;

  @Option(
      names = "--on",
      required = true,
      paramLabel = "LINK",
      description = "The board: " + Links.FORMS + ". Or verilator, to try it.")
  private String on = "";

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long the loopback test runs. Default: 1.")
  private double seconds = 1;

  /** For picocli. */
  public ProbeCommand() {}

  @Override
  protected int run(Console console) {
    Engine engine = Engine.parse(on);
    if (!engine.isHardware()) {
      throw new SettingException(
          engine + " is software, and has no link\nGive --on " + Links.FORMS + ".");
    }
    if (seconds <= 0 || seconds > MOST_SECONDS) {
      throw new SettingException("--seconds must be above 0, and at most 3600");
    }
    try (Connection connection = new Connection(engine, false)) {
      Device device = connection.open(CoreKinds.named("kld").core(), "sample");
      console.emit(JsonLine.run("probe", engine));
      identify(console, device);
      device.linkWarning().ifPresent(console::warn);
      test(console, device);
    }
    return 0;
  }

  private static void identify(Console console, Device device) {
    JsonLine sizes = JsonLine.object();
    console.println(
        device.link().name()
            + ": the "
            + device.core()
            + " core, protocol version "
            + Frames.VERSION);
    CoreKinds.find(device.core())
        .map(CoreKind::sizeRegisters)
        .orElse(List.of())
        .forEach(register -> show(console, device, register, sizes));
    JsonLine shell = JsonLine.object();
    Arrays.stream(ShellRegister.values())
        .forEach(register -> show(console, device, register, shell));
    console.emit(
        JsonLine.of("device")
            .put("core", device.core())
            .put("protocol", Frames.VERSION)
            .put("sizes", sizes)
            .put("shell", shell));
  }

  private static void show(Console console, Device device, Register register, JsonLine json) {
    long value = Integer.toUnsignedLong(device.read(register));
    json.put(register.signalName(), value);
    console.println(
        String.format(
            Locale.ROOT,
            "  %-14s %8d  %s",
            register.signalName(),
            value,
            register.spec().meaning()));
  }

  private void test(Console console, Device device) {
    double[] trips = new double[ROUND_TRIPS];
    for (int n = 0; n < trips.length; n++) {
      long started = System.nanoTime();
      device.loopback(1, false);
      trips[n] = since(started);
    }
    Arrays.sort(trips);
    double roundTrip = trips[trips.length / 2];

    // Batches grow to a tenth of a second, so that the waits between them count for little.
    long bytes = 0;
    long started = System.nanoTime();
    int frames = 2;
    do {
      long batchStarted = System.nanoTime();
      bytes += device.loopback(frames, true);
      frames *= since(batchStarted) < 0.1 ? 2 : 1;
    } while (since(started) < seconds && !console.stopRequested());
    double rate = bytes / since(started);
    device.flush();

    console.println(
        "\nThe loopback test passed: "
            + Units.count(bytes, "byte")
            + ", with "
            + Units.count(device.linkErrors(), "link error")
            + ".\nThe link carried "
            + Units.prefixed(rate, 3, "B/s")
            + " to the device, or "
            + Units.prefixed(rate / device.itemBytes(), 3, "S/s")
            + ". A round trip takes "
            + Units.seconds(roundTrip)
            + ".");
    console.emit(
        JsonLine.summary()
            .put("loopback_bytes", bytes)
            .put("link_errors", device.linkErrors())
            .put("bytes_per_second", Math.round(rate))
            .put("samples_per_second", Math.round(rate / device.itemBytes()))
            .put("round_trip_seconds", roundTrip));
  }

  private static double since(long nanoTime) {
    return (System.nanoTime() - nanoTime) * 1e-9;
  }
}
