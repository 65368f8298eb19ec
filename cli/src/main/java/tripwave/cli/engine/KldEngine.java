package tripwave.cli.engine;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.kld.KldCore;

/** The fixed-point KLD detector, wherever {@code --on} puts it. */
public final class KldEngine implements AutoCloseable {
  /** Each live block ends in a round trip, during which the link is idle. */
  private static final double LIVE_SHARE = 0.9;

  private record Hardware(Device device, KldDevice kld) {}

  private final @Nullable Hardware hardware;
  private final @Nullable Verifier verifier;

  private KldEngine(@Nullable Hardware hardware, @Nullable Verifier verifier) {
    this.hardware = hardware;
    this.verifier = verifier;
  }

  /**
   * Opens the engine. A simulator runs the default core, grown to the most bins or the longest
   * window if {@code bins} or {@code window} needs it, so that few builds serve all runs.
   */
  public static KldEngine open(EngineOptions options, int bins, int window) {
    Verifier verifier = options.verify() ? new Verifier(options.name(), "sample") : null;
    if (!options.isHardware()) {
      return new KldEngine(null, null);
    }
    KldSizes usual = KldSizes.DEFAULT;
    KldSizes simulated =
        new KldSizes(
            usual.sampleBits(),
            (bins <= usual.maxBins() ? usual : KldSizes.LARGEST).maxBins(),
            (window <= usual.maxWindow() ? usual : KldSizes.LARGEST).maxWindow(),
            usual.maxPeriod());
    Device device = options.openDevice(new KldCore(simulated));
    try {
      return new KldEngine(new Hardware(device, new KldDevice(device)), verifier);
    } catch (RuntimeException e) {
      device.close();
      throw e;
    }
  }

  /** Returns the limits of this engine. */
  public KldSizes sizes() {
    return hardware == null ? KldSizes.LARGEST : hardware.kld().sizes();
  }

  /**
   * Returns the samples a second that the link can carry after decimation, if it has a limit. A
   * live source must never be fallen behind, so for one the way back and some room count too.
   *
   * @param traced whether the run asks for a trace, as one with {@code --verify} always does
   */
  public OptionalDouble samplesPerSecond(boolean live, boolean traced) {
    if (hardware == null) {
      return OptionalDouble.empty();
    }
    Device device = hardware.device();
    if (!live) {
      return device.itemsPerSecond();
    }
    OptionalDouble most =
        traced || verifier != null ? device.resultsPerSecond() : device.itemsPerSecond();
    return most.stream().map(rate -> LIVE_SHARE * rate).findFirst();
  }

  /** Starts a run. With {@code --verify}, the detector throws at the first wrong word. */
  public KldDetector start(KldSettings settings, KldListener listener) {
    int sampleBits = sizes().sampleBits();
    if (hardware == null) {
      return new FixedKld(sampleBits, settings, listener);
    }
    KldDevice kld = hardware.kld();
    return verifier == null
        ? kld.start(settings, listener)
        : new VerifiedKld(
            verifier, sampleBits, settings, checked -> kld.start(settings, checked), listener);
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
