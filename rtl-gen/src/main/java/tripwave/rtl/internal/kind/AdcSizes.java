package tripwave.rtl.internal.kind;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import tripwave.model.SettingException;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Part;

/** The sizes that put a converter in front of a core. */
final class AdcSizes {
  private static final Size ADC =
      Size.option("adc", "take samples from a converter, and keep those about a trigger");

  private static final List<Size> DETAILS =
      List.of(
          new Size(
              "adcBits", 8, 16, AdcBus.DEFAULT.bits(), "bits in each of the converter's I and Q"),
          Size.choice(
              "adcAlign",
              "the end of a 16-bit word that they lie at",
              words(AdcBus.Alignment.values())),
          Size.choice("adcCoding", "their coding", List.of("signed", "offset")),
          Size.choice("adcLayout", "how I and Q share the bus", words(AdcBus.Layout.values())),
          new Size(
              "ring",
              AdcCore.SHORTEST_RING,
              AdcCore.LONGEST_RING,
              4096,
              "samples kept about a trigger, a power of two"));

  private AdcSizes() {}

  static List<Size> after(List<Size> own, Size... more) {
    return Stream.of(own, List.of(more), List.of(ADC), DETAILS).flatMap(List::stream).toList();
  }

  static Core around(Core core, ToIntFunction<String> size) {
    if (size.applyAsInt(ADC.name()) == 0) {
      return core;
    }
    AdcBus bus =
        new AdcBus(
            size.applyAsInt("adcBits"),
            List.of(AdcBus.Alignment.values()).get(size.applyAsInt("adcAlign")),
            size.applyAsInt("adcCoding") == 1,
            List.of(AdcBus.Layout.values()).get(size.applyAsInt("adcLayout")));
    return new AdcCore(core, bus, size.applyAsInt("ring"));
  }

  /** Throws if a converter is described and not asked for. */
  static void requireAsked(Map<String, Integer> given) {
    for (Size detail : DETAILS) {
      if (given.containsKey(detail.name()) && !given.containsKey(ADC.name())) {
        throw new SettingException(
            "`" + detail.name() + "` is for a converter\nAdd `adc`, or leave it out.");
      }
    }
  }

  /** Returns what changes when a core that fits a part is given a converter. */
  static Map<String, Integer> on(Part part) {
    return part.family() == Family.ICE40
        ? Map.of("ring", 1024, "adcLayout", 1, "bins", 4)
        : Map.of("ring", part.equals(Part.ECP5_85F) ? 16_384 : 2048);
  }

  private static List<String> words(Enum<?>[] choices) {
    return Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
  }
}
