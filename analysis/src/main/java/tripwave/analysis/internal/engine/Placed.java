package tripwave.analysis.internal.engine;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tripwave.driver.BocdDevice;
import tripwave.driver.IcaDevice;
import tripwave.driver.KldDevice;
import tripwave.model.SettingException;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;

/**
 * A fixed-point detector, wherever the engine puts it. In a verified run, one that it starts throws
 * at the first wrong word.
 *
 * @param sizes the limits of the core or model
 * @param starter starts a detector, given its settings and its listener
 */
public record Placed<Z, S, L, D>(Z sizes, BiFunction<S, L, D> starter) {
  /** Starts a detector. */
  public D start(S settings, L listener) {
    return starter.apply(settings, listener);
  }

  /**
   * Places the divergence. A simulator runs the default core, grown to the most bins or the longest
   * window if {@code bins} or {@code window} needs it, so that few builds serve all runs.
   */
  public static Placed<KldSizes, KldSettings, KldListener, KldDetector> kld(
      Connection on, int bins, int window) {
    if (!on.isHardware()) {
      return kldModel();
    }
    KldSizes simulated = simulatedKld(bins, window, KldSizes.DEFAULT.maxPeriod());
    KldDevice kld = new KldDevice(Cores.kld(on, simulated));
    return kldDevice(kld.sizes(), kld.lanes(), on.verifier(), kld::start);
  }

  static Placed<KldSizes, KldSettings, KldListener, KldDetector> kldModel() {
    KldSizes most = KldSizes.LARGEST;
    return new Placed<>(most, (settings, out) -> new FixedKld(most.sampleBits(), settings, out));
  }

  static Placed<KldSizes, KldSettings, KldListener, KldDetector> kldDevice(
      KldSizes sizes,
      int lanes,
      @Nullable Verifier verifier,
      BiFunction<KldSettings, KldListener, KldDetector> core) {
    return new Placed<>(
        sizes,
        (settings, listener) -> {
          KldListener out = lanes == 1 ? listener : new ItemsToSamples(lanes, settings, listener);
          return verifier == null
              ? core.apply(settings, out)
              : new VerifiedKld(
                  verifier,
                  sizes.sampleBits(),
                  lanes,
                  settings,
                  checked -> core.apply(settings, checked),
                  out);
        });
  }

  static KldSizes simulatedKld(int bins, int window, int period) {
    KldSizes usual = KldSizes.DEFAULT;
    KldSizes most = KldSizes.LARGEST;
    return new KldSizes(
        usual.sampleBits(),
        (bins <= usual.maxBins() ? usual : most).maxBins(),
        (window <= usual.maxWindow() ? usual : most).maxWindow(),
        period);
  }

  /** Places the counter. A simulator runs the default core, or the largest if the bins need it. */
  public static Placed<IcaSizes, IcaSettings, IcaListener, IcaDetector> ica(
      Connection on, int bins) {
    IcaSizes most = IcaSizes.LARGEST;
    if (!on.isHardware()) {
      return new Placed<>(most, (settings, out) -> new FixedIca(most, settings, out));
    }
    IcaSizes simulated = bins <= IcaSizes.DEFAULT.maxBins() ? IcaSizes.DEFAULT : most;
    IcaDevice ica = new IcaDevice(Cores.ica(on, simulated));
    Verifier verifier = on.verifier();
    return new Placed<>(
        ica.sizes(),
        (settings, out) ->
            verifier == null
                ? ica.start(settings, out)
                : new VerifiedIca(verifier, ica, settings, out));
  }

  /**
   * Places the changepoint detector. A simulator runs one of a few sizes, and a board has its own
   * cap, whatever is asked. The host times the intervals for a core that has no timer.
   *
   * @param bands how many sub-bands to time, or 0 for a series
   */
  public static Placed<BocdSizes, BocdSettings, BocdListener, BocdDetector> bocd(
      Connection on, int cap, int bands) {
    BocdSizes wanted = bocdSizes(cap, bands);
    if (!on.isHardware()) {
      return timed(wanted, (settings, out) -> new FixedBocd(wanted, settings, out));
    }
    BocdDevice bocd = new BocdDevice(Cores.bocd(on, wanted));
    BocdSizes sizes = bocd.sizes();
    if (2 * bands > sizes.models()) {
      throw new SettingException(
          "the core on %s has %d models, and %d sub-bands need %d\nWatch fewer sub-bands, or build it with more `models`."
              .formatted(on.engine(), sizes.models(), bands, 2 * bands));
    }
    Verifier verifier = on.verifier();
    return timed(
        sizes,
        (settings, out) ->
            verifier == null
                ? bocd.start(settings, out)
                : new VerifiedBocd(
                    verifier, sizes, settings, checked -> bocd.start(settings, checked), out));
  }

  private static Placed<BocdSizes, BocdSettings, BocdListener, BocdDetector> timed(
      BocdSizes sizes, BiFunction<BocdSettings, BocdListener, BocdDetector> core) {
    return new Placed<>(
        sizes,
        (settings, out) ->
            settings.timed() && !sizes.timer()
                ? new HostTimedBocd(sizes, core.apply(settings.untimed(), out))
                : core.apply(settings, out));
  }

  private static BocdSizes bocdSizes(int cap, int bands) {
    BocdSizes usual = BocdSizes.DEFAULT;
    if (bands > BocdCore.MAX_BANDS) {
      return new BocdSizes(cap, BocdSizes.MAX_MODELS, usual.dataBits(), false);
    }
    int models = 2 * bands <= usual.models() ? usual.models() : 2 * BocdCore.MAX_BANDS;
    return new BocdSizes(cap, models, usual.dataBits(), bands > 0);
  }
}
