package tripwave.rtl.internal.kind;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import tripwave.model.bocd.BocdSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Part;

/** The changepoint detector. */
final class BocdKind extends CoreKind {
  private static final BocdSizes STANDARD = BocdSizes.DEFAULT;

  BocdKind() {
    super(
        "bocd",
        new Size(
            "cap", BocdSizes.MIN_CAP, BocdSizes.MAX_CAP, STANDARD.cap(), "the longest run length"),
        new Size(
            "models", 1, BocdSizes.MAX_MODELS, STANDARD.models(), "series that share the core"),
        new Size("dataBits", 8, 16, STANDARD.dataBits(), "bits in a datum"),
        Size.option("timer", "add an interval timer, for half as many sub-bands as models"),
        new Size("lanes", 1, BocdCore.MOST_LANES, 1, "models weighed at once, a power of two"));
  }

  @Override
  Core make(ToIntFunction<String> size) {
    return new BocdCore(
        new BocdSizes(
            size.applyAsInt("cap"),
            size.applyAsInt("models"),
            size.applyAsInt("dataBits"),
            size.applyAsInt("timer") == 1),
        size.applyAsInt("lanes"));
  }

  @Override
  public Fit fit(Part part) {
    if (part.equals(Part.UP5K)) {
      return new Fit(Map.of("cap", 32, "models", 2, "dataBits", 8), new ShellSizes(256), 36);
    }
    return part.equals(Part.HX8K) ? Fit.onHx8k(Map.of("models", 4)) : Fit.ROOMY;
  }

  @Override
  public List<Core> smallest() {
    return List.of(core(Map.of("cap", BocdSizes.MIN_CAP, "models", 2, "dataBits", 8, "timer", 1)));
  }
}
