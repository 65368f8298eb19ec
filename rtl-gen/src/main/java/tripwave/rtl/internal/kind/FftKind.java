package tripwave.rtl.internal.kind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import tripwave.model.fft.FftSizes;
import tripwave.model.fft.Window;
import tripwave.rtl.core.Core;
import tripwave.rtl.fft.FftCore;
import tripwave.rtl.internal.synth.Part;

/** The streaming FFT. */
final class FftKind extends CoreKind {
  private static final List<String> WINDOWS =
      Arrays.stream(Window.values())
          .map(window -> window.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

  FftKind() {
    super(
        "fft",
        new Size("points", 16, 4096, 1024, "samples in a frame, a power of two"),
        Size.SAMPLE_BITS,
        new Size(
            "wordBits",
            10,
            28,
            FftSizes.DEFAULT_WORD_BITS,
            "the most bits that enter a multiplier"),
        Size.choice("window", "the taper", WINDOWS));
  }

  @Override
  Core make(ToIntFunction<String> size) {
    return new FftCore(
        new FftSizes(
            size.applyAsInt("points"),
            size.applyAsInt("sampleBits"),
            size.applyAsInt("wordBits"),
            List.of(Window.values()).get(size.applyAsInt("window"))));
  }

  @Override
  public Fit fit(Part part) {
    if (part.equals(Part.UP5K)) {
      return Fit.onUp5k(Map.of("points", 64, "sampleBits", 8, "wordBits", 14));
    }
    return part.equals(Part.HX8K)
        ? Fit.onHx8k(Map.of("points", 16, "sampleBits", 8, "wordBits", 12))
        : Fit.ROOMY;
  }
}
