package tripwave.cli.engine;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tripwave.driver.Device;
import tripwave.driver.IcaDevice;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.rtl.ica.IcaCore;

/** The fixed-point information detector, wherever {@code --on} puts it. */
public final class IcaEngine implements AutoCloseable {
  private record Hardware(Device device, IcaDevice ica) {}

  private final @Nullable Hardware hardware;
  private final @Nullable Verifier verifier;

  private IcaEngine(@Nullable Hardware hardware, @Nullable Verifier verifier) {
    this.hardware = hardware;
    this.verifier = verifier;
  }

  /**
   * Opens the engine. A simulator runs the default core, or the largest if {@code bins} needs it,
   * so that two builds serve all runs.
   */
  public static IcaEngine open(EngineOptions options, int bins) {
    Verifier verifier = options.verify() ? new Verifier(options.name(), "event") : null;
    if (!options.isHardware()) {
      return new IcaEngine(null, null);
    }
    IcaSizes simulated = bins <= IcaSizes.DEFAULT.maxBins() ? IcaSizes.DEFAULT : IcaSizes.LARGEST;
    Device device = options.openDevice(new IcaCore(simulated));
    try {
      return new IcaEngine(new Hardware(device, new IcaDevice(device)), verifier);
    } catch (RuntimeException e) {
      device.close();
      throw e;
    }
  }

  /** Returns the limits of this engine. */
  public IcaSizes sizes() {
    return hardware == null ? IcaSizes.LARGEST : hardware.ica().sizes();
  }

  /** Returns the events a second that the link can carry, if it has a limit. */
  public OptionalDouble eventsPerSecond() {
    return hardware == null ? OptionalDouble.empty() : hardware.device().itemsPerSecond();
  }

  /** Starts a run. With {@code --verify}, the detector throws at the first wrong word. */
  public IcaDetector start(IcaSettings settings, IcaListener listener) {
    if (hardware == null) {
      return new FixedIca(sizes(), settings, listener);
    }
    return verifier == null
        ? hardware.ica().start(settings, listener)
        : new VerifiedIca(verifier, hardware.ica(), settings, listener);
  }

  /** Returns how many output words have matched the model's. */
  public long verifiedWords() {
    return verifier == null ? 0 : verifier.verified();
  }

  @Override
  public void close() {
    if (hardware != null) {
      hardware.device().close();
    }
  }
}
