package tripwave.analysis.internal.engine;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.generate.GeneratedFolder;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.model.SettingException;
import tripwave.rtl.core.Core;
import tripwave.sim.Simulator;

/** A run's engine, and the simulator or board behind it once that is open. */
public final class Connection implements AutoCloseable {
  /** Each live block ends in a round trip, during which the link is idle. */
  private static final double LIVE_SHARE = 0.9;

  private final @Nullable Engine given;
  private final boolean verify;
  final @Nullable Path core;
  final @Nullable Integer lanes;
  private @Nullable Device device;
  private @Nullable Verifier verifier;
  private @Nullable LinkStatus link;

  /** Takes the engine that was asked for, if any, and whether to verify it. */
  public Connection(@Nullable Engine given, boolean verify) {
    this(given, verify, null, null);
  }

  /** Takes also a generated core, or a number of lanes, for a simulator to run. */
  public Connection(
      @Nullable Engine given, boolean verify, @Nullable Path core, @Nullable Integer lanes) {
    if (given == null || !given.isHardware() || Links.isAddress(given.toString())) {
      Settings.refuse("core", core, "is for a simulator\nAdd `on` verilator, or leave it out.");
      Settings.refuse("lanes", lanes, "is for a simulator\nAdd `on` verilator, or leave it out.");
    }
    Settings.refuse("lanes", core == null ? null : lanes, "is fixed by `core`\nLeave one out.");
    this.core = core;
    this.lanes = lanes;
    this.given = given;
    this.verify = verify;
  }

  /** Throws unless the optional library for simulators and boards is on the class path. */
  public static void requireLibrary(Object engine) {
    if (Connection.class.getResource("/tripwave/sim/Simulator.class") == null) {
      throw new SettingException(
          "the engine '" + engine + "' needs another library\nDepend on tripwave:tripwave-sim.");
    }
  }

  public Engine engine() {
    return given == null ? Engine.FIXED : given;
  }

  public boolean isFloat() {
    return engine().equals(Engine.FLOAT);
  }

  /** Tells whether the caller chose an engine that has only fixed point. */
  public boolean demandsFixedPoint() {
    return given != null && !isFloat();
  }

  /** Tells whether to verify. */
  public boolean verifies() {
    return verify;
  }

  /** Tells whether the engine is a simulator or a board. Throws if it must be and is not. */
  public boolean isHardware() {
    if (engine().isHardware()) {
      requireLibrary(engine());
    } else if (verify) {
      throw new SettingException(
          "`verify` compares a simulator or a board with the bit-true model\nAdd `on` verilator, or leave it out.");
    }
    return engine().isHardware();
  }

  /**
   * Opens the simulator or board, unless it is open. A simulator runs {@code simulated}; a board
   * has its own core.
   *
   * @param unit what the positions of a mismatch count, such as "sample"
   */
  public Device open(Core simulated, String unit) {
    if (device != null) {
      return device;
    }
    String name = engine().toString();
    boolean isBoard = Links.isAddress(name);
    Device opened =
        isBoard
            ? Device.open(Links.open(name))
            : Simulator.valueOf(name.toUpperCase(Locale.ROOT))
                .open(core == null ? simulated : GeneratedFolder.coreAt(core));
    device = opened;
    link = isBoard ? new LinkStatus(opened::linkErrors, System::nanoTime) : null;
    verifier = verify ? new Verifier(name, unit) : null;
    return opened;
  }

  @Nullable Verifier verifier() {
    return verifier;
  }

  /** Returns what holds the open board's link well below its rate, if anything. */
  public Optional<String> linkWarning() {
    return device == null ? Optional.empty() : device.linkWarning();
  }

  /** Returns how the stream to the open board is doing. Other engines have no link. */
  public Optional<LinkStatus> link() {
    return Optional.ofNullable(link);
  }

  /** Returns the items a second that the link can carry; infinite if it has no limit. */
  public double itemsPerSecond() {
    return device == null
        ? Double.POSITIVE_INFINITY
        : device.itemsPerSecond().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * As {@link #itemsPerSecond}, for a live source. That must never be fallen behind, so the way
   * back counts too.
   *
   * @param traced whether every item gives a result, as in a verified run it always does
   */
  public double liveItemsPerSecond(boolean traced) {
    double most =
        device != null && (traced || verify)
            ? device.resultsPerSecond().orElse(Double.POSITIVE_INFINITY)
            : itemsPerSecond();
    return LIVE_SHARE * most;
  }

  /** Returns how many output words have matched the model's, if they are being compared. */
  public OptionalLong verifiedWords() {
    return verifier == null ? OptionalLong.empty() : OptionalLong.of(verifier.verified());
  }

  @Override
  public void close() {
    if (device != null) {
      device.close();
    }
  }
}
