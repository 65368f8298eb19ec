package tripwave.cli.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.driver.Device;
import tripwave.driver.Links;
import tripwave.rtl.core.Core;
import tripwave.sim.Simulator;

/** Where a detector runs, and whether the bit-true model checks it. */
public final class EngineOptions {
  @Option(
      names = "--on",
      paramLabel = "ENGINE",
      description = "Where the detector runs: " + Engines.CHOICES + ". Default: fixed.")
  private @Nullable String on;

  @Option(names = "--verify", description = "Compare every output word with the bit-true model.")
  private boolean verify;

  private @Nullable LinkStatus link;

  /** For picocli. */
  public EngineOptions() {}

  /** Returns the options that {@code --on} and {@code --verify} would give. */
  public static EngineOptions of(String on, boolean verify) {
    EngineOptions options = new EngineOptions();
    options.on = on;
    options.verify = verify;
    return options;
  }

  /** Returns the best engine for a demonstration: Verilator with --verify, or else the model. */
  public static EngineOptions simulatedIfPossible() {
    return Simulator.VERILATOR.isInstalled() ? of("verilator", true) : of("fixed", false);
  }

  /** Returns whether {@code --on} was given. */
  public boolean isGiven() {
    return on != null;
  }

  /** Returns the engine as {@code --on} spells it. Throws if there is no such engine. */
  public String name() {
    return on == null ? "fixed" : Engines.canonical(on);
  }

  /** Returns whether the floating-point reference was asked for. */
  public boolean isFloat() {
    return name().equals("float");
  }

  /** Returns whether a simulator or a board was asked for. */
  public boolean isHardware() {
    return !isFloat() && !name().equals("fixed");
  }

  /** Returns whether to verify. Throws if there is no hardware to verify. */
  public boolean verify() {
    if (verify && !isHardware()) {
      throw new IllegalArgumentException(
          "--verify compares a simulator or a board with the bit-true model\nAdd --on verilator, or leave it out.");
    }
    return verify;
  }

  /** Opens the simulator or board. A simulator runs {@code simulated}; a board has its own core. */
  public Device openDevice(Core simulated) {
    Device device = Engines.open(name(), simulated);
    link = Links.isAddress(name()) ? new LinkStatus(device::linkErrors, System::nanoTime) : null;
    return device;
  }

  /** Returns how the stream to the open board is doing. Other engines have no link. */
  public Optional<LinkStatus> link() {
    return Optional.ofNullable(link);
  }
}
