package tripwave.rtl.internal.kind;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.Core;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.kld.KldCore;

/** The divergence detector. */
final class KldKind extends CoreKind {
  private static final KldSizes STANDARD = KldSizes.DEFAULT;
  private static final KldSizes MOST = KldSizes.LARGEST;

  /** The sizes of the datapath, wherever it is used. */
  static final List<Size> SIZES =
      List.of(
          Size.SAMPLE_BITS,
          new Size("bins", 4, MOST.maxBins(), STANDARD.maxBins(), "the most bins"),
          new Size("maxWindow", 2, MOST.maxWindow(), STANDARD.maxWindow(), "the longest window"),
          new Size("maxPeriod", 2, MOST.maxPeriod(), STANDARD.maxPeriod(), "the longest period"),
          Size.option("echoMask", "raise the alarm pin only once for a passing disturbance"));

  KldKind() {
    super(
        "kld",
        AdcSizes.after(
            SIZES,
            new Size("lanes", 1, FixedKld.MOST_LANES, 1, "samples per clock, a power of two")));
  }

  static KldCore withLanes(ToIntFunction<String> size, int lanes) {
    return new KldCore(
        new KldSizes(
            size.applyAsInt("sampleBits"),
            size.applyAsInt("bins"),
            size.applyAsInt("maxWindow"),
            size.applyAsInt("maxPeriod")),
        lanes,
        size.applyAsInt("echoMask") == 1);
  }

  @Override
  Core make(ToIntFunction<String> size) {
    return AdcSizes.around(withLanes(size, size.applyAsInt("lanes")), size);
  }

  @Override
  public Fit fit(Part part) {
    if (part.equals(Part.UP5K)) {
      // With 16 bins it fills 93% of the part, and the placer stalls.
      return Fit.onUp5k(Map.of("sampleBits", 8, "bins", 8, "maxWindow", 255));
    }
    if (part.equals(Part.HX8K)) {
      return Fit.onHx8k(Map.of("sampleBits", 8, "maxWindow", 255, "maxPeriod", 8192));
    }
    // Each table then has no slow multiplexer behind its block RAM.
    return part.family() == Family.ECP5
        ? new Fit(Map.of("maxWindow", 4095), ShellSizes.DEFAULT, 100)
        : Fit.ROOMY;
  }

  @Override
  public List<Core> smallest() {
    Map<String, Integer> twoLanes = leastSizes();
    twoLanes.put("lanes", 2);
    return List.of(core(leastSizes()), core(twoLanes));
  }
}
