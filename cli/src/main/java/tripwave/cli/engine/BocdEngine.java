package tripwave.cli.engine;

import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.driver.BocdDevice;
import tripwave.driver.Device;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.rtl.bocd.BocdCore;

/** The fixed-point changepoint detector, wherever {@code --on} puts it. */
public final class BocdEngine implements AutoCloseable {
  private final BocdSizes sizes;
  private final @Nullable Device device;
  private final BiFunction<BocdSettings, BocdListener, BocdDetector> core;
  private final @Nullable Verifier verifier;

  private BocdEngine(
      BocdSizes sizes,
      @Nullable Device device,
      BiFunction<BocdSettings, BocdListener, BocdDetector> core,
      @Nullable Verifier verifier) {
    this.sizes = sizes;
    this.device = device;
    this.core = core;
    this.verifier = verifier;
  }

  /**
   * Opens the engine for one series, or for the intervals of some sub-bands. A simulator runs one
   * of a few sizes, so that few builds serve all runs. A board has its own cap, whatever is asked.
   *
   * @param bands how many sub-bands to time, or 0 for a series
   */
  public static BocdEngine open(EngineOptions options, int cap, int bands) {
    Verifier verifier = options.verify() ? new Verifier(options.name(), "datum") : null;
    BocdSizes wanted = sizesFor(cap, bands);
    if (!options.isHardware()) {
      return new BocdEngine(
          wanted, null, (settings, out) -> new FixedBocd(wanted, settings, out), null);
    }
    Device device = options.openDevice(new BocdCore(wanted));
    try {
      BocdDevice bocd = new BocdDevice(device);
      requireModels(options.name(), bocd.sizes(), bands);
      return new BocdEngine(bocd.sizes(), device, bocd::start, verifier);
    } catch (RuntimeException e) {
      device.close();
      throw e;
    }
  }

  /** Returns the sizes of this engine's core. */
  public BocdSizes sizes() {
    return sizes;
  }

  /**
   * Starts a run. The host times the intervals for a core that has no timer. With {@code --verify},
   * the detector throws at the first wrong word.
   */
  public BocdDetector start(BocdSettings settings, BocdListener listener) {
    if (settings.timed() && !sizes.timer()) {
      return new HostTimedBocd(sizes, start(settings.untimed(), listener));
    }
    return verifier == null
        ? core.apply(settings, listener)
        : new VerifiedBocd(
            verifier, sizes, settings, checked -> core.apply(settings, checked), listener);
  }

  /** Returns how many output words have matched the model's, if they are being compared. */
  public OptionalLong verifiedWords() {
    return verifier == null ? OptionalLong.empty() : OptionalLong.of(verifier.verified());
  }

  /** Prints a run's summary, with what {@link #verifiedWords} gave. */
  public static void conclude(Console console, JsonLine summary, OptionalLong verifiedWords) {
    verifiedWords.ifPresent(
        words -> {
          summary.put("verified", true).put("verified_words", words);
          console.println(
              "Verified " + Units.count(words, "output word") + " against the bit-true model.");
        });
    console.emit(summary);
  }

  @Override
  public void close() {
    if (device != null) {
      device.close();
    }
  }

  private static BocdSizes sizesFor(int cap, int bands) {
    BocdSizes usual = BocdSizes.DEFAULT;
    if (bands > BocdCore.MAX_BANDS) {
      return new BocdSizes(cap, BocdSizes.MAX_MODELS, usual.dataBits(), false);
    }
    int models = 2 * bands <= usual.models() ? usual.models() : 2 * BocdCore.MAX_BANDS;
    return new BocdSizes(cap, models, usual.dataBits(), bands > 0);
  }

  private static void requireModels(String engine, BocdSizes sizes, int bands) {
    if (2 * bands > sizes.models()) {
      throw new IllegalArgumentException(
          "the core on %s has %d models, and %d sub-bands need %d\nWatch fewer sub-bands, or build it with more --models."
              .formatted(engine, sizes.models(), bands, 2 * bands));
    }
  }
}
