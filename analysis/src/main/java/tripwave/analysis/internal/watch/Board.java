package tripwave.analysis.internal.watch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.generate.GeneratedFolder;
import tripwave.analysis.internal.input.PlayedFile;
import tripwave.driver.AdcDevice;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.io.Input;
import tripwave.model.SettingException;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.monitor.MonitorCore;
import tripwave.sim.Simulator;
import tripwave.sim.internal.Playback;

/** The board that is watched, or its simulation, which can be opened again after a fault. */
final class Board implements AutoCloseable {
  /** Long enough for a simulated board behind a terminal. */
  private static final Duration TIMEOUT = Duration.ofSeconds(15);

  private static final int SIMULATED_RING = 16_384;
  private static final int SIMULATED_PERIOD = 1 << 21;

  private final Session session;
  private final Engine engine;
  private final @Nullable PlayedFile played;
  private @Nullable Device device;
  private @Nullable AdcDevice adc;

  Board(Session session, @Nullable Input play) {
    Engine given = session.request().engine;
    if (given == null || !(given.equals(Engine.VERILATOR) || Links.isAddress(given.toString()))) {
      throw new SettingException(
          "a watch needs a board with a converter\nGive `on` "
              + Links.FORMS
              + "; or `on` verilator with `play`.");
    }
    Connection.requireLibrary(given);
    if (given.equals(Engine.VERILATOR) == (play == null)) {
      throw new SettingException(
          play == null
              ? "a simulated board needs a signal for its converter\nGive `play` a capture."
              : "`play` is for `on` verilator\nA served board takes it from `tripwave serve`.");
    }
    this.session = session;
    this.engine = given;
    this.played = play == null ? null : PlayedFile.of(play, session.request().captureHints);
  }

  Engine engine() {
    return engine;
  }

  /** Returns what a simulated converter plays. */
  Optional<PlayedFile> played() {
    return Optional.ofNullable(played);
  }

  /** Opens it, which resets it. */
  void connect() {
    disconnect();
    device =
        played == null ? Device.open(Links.open(engine.toString()), TIMEOUT) : simulate(played);
    adc = new AdcDevice(device);
  }

  AdcDevice adc() {
    return Objects.requireNonNull(adc);
  }

  /** Returns the bytes a second that the link carries back; infinite if it has no known limit. */
  double bytesPerSecond() {
    return Objects.requireNonNull(device).link().bytesPerSecond().orElse(Double.POSITIVE_INFINITY);
  }

  void disconnect() {
    if (device != null) {
      device.close();
    }
    device = null;
  }

  @Override
  public void close() {
    disconnect();
    played().ifPresent(PlayedFile::close);
  }

  private Device simulate(PlayedFile samples) {
    Path folder = session.request().core;
    KldSizes usual = KldSizes.DEFAULT;
    Core core =
        folder != null
            ? GeneratedFolder.coreAt(folder)
            : new AdcCore(
                new MonitorCore(
                    new KldSizes(
                        usual.sampleBits(), usual.maxBins(), usual.maxWindow(), SIMULATED_PERIOD)),
                new AdcBus(16, AdcBus.Alignment.NONE, false, AdcBus.Layout.PARALLEL),
                SIMULATED_RING);
    if (!(core instanceof AdcCore converted)) {
      throw new SettingException("the `core` has no converter\nGenerate it with `adc`.");
    }
    return Simulator.playing(converted, samples.path(), Playback.USUAL_PACE);
  }
}
