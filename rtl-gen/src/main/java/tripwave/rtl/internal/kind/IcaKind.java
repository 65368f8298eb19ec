package tripwave.rtl.internal.kind;

import java.util.Map;
import java.util.function.ToIntFunction;
import tripwave.model.ica.IcaSizes;
import tripwave.rtl.core.Core;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.internal.synth.Part;

/** The information detector. */
final class IcaKind extends CoreKind {
  private static final IcaSizes STANDARD = IcaSizes.DEFAULT;
  private static final IcaSizes MOST = IcaSizes.LARGEST;

  IcaKind() {
    super(
        "ica",
        Size.SAMPLE_BITS,
        new Size("bins", 8, MOST.maxBins(), STANDARD.maxBins(), "the most bins"),
        new Size("countBits", 8, MOST.countBits(), STANDARD.countBits(), "bits in a counter"));
  }

  @Override
  Core make(ToIntFunction<String> size) {
    return new IcaCore(
        new IcaSizes(
            size.applyAsInt("sampleBits"), size.applyAsInt("bins"), size.applyAsInt("countBits")));
  }

  @Override
  public Fit fit(Part part) {
    if (part.equals(Part.UP5K)) {
      return Fit.onUp5k(Map.of("sampleBits", 8));
    }
    return part.equals(Part.HX8K) ? Fit.onHx8k(Map.of("sampleBits", 8)) : Fit.ROOMY;
  }
}
