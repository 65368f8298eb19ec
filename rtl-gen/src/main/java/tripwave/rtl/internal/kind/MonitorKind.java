package tripwave.rtl.internal.kind;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.rtl.core.Core;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.monitor.MonitorCore;

/** The reducers of the automatic detector. */
final class MonitorKind extends CoreKind {
  private static final Map<Reducer, String> LEFT_OUT =
      Map.of(
          Reducer.ENVELOPE,
          "noEnvelope",
          Reducer.DIVERGENCE,
          "noDivergence",
          Reducer.SPECTRUM,
          "noSpectrum");

  MonitorKind() {
    super(
        "monitor",
        AdcSizes.after(
            KldKind.SIZES,
            Size.option("noEnvelope", "leave out the envelope"),
            Size.option("noDivergence", "leave out the divergence"),
            Size.option("noSpectrum", "leave out the spectrum")));
  }

  @Override
  Core make(ToIntFunction<String> size) {
    Set<Reducer> held = EnumSet.allOf(Reducer.class);
    held.removeIf(reducer -> size.applyAsInt(Objects.requireNonNull(LEFT_OUT.get(reducer))) == 1);
    return AdcSizes.around(new MonitorCore(held, KldKind.withLanes(size, 1)), size);
  }

  @Override
  public Fit fit(Part part) {
    if (part.family() == Family.ICE40) {
      Map<String, Integer> envelope = Map.of("noDivergence", 1, "noSpectrum", 1);
      return part.equals(Part.UP5K) ? Fit.onUp5k(envelope) : Fit.onHx8k(envelope);
    }
    if (part.equals(Part.ECP5_25F) || part.equals(Part.ECP5_12F)) {
      // The spectrum takes 24 of these parts' 56 block RAMs.
      return new Fit(Map.of("maxWindow", 1023, "maxPeriod", 32_768), ShellSizes.DEFAULT, 90);
    }
    return new KldKind().fit(part);
  }

  @Override
  public List<Core> smallest() {
    Map<String, Integer> noSpectrum = leastSizes();
    noSpectrum.put("noSpectrum", 1);
    return List.of(core(noSpectrum));
  }
}
