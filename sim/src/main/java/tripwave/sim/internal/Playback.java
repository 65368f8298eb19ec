package tripwave.sim.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;

/**
 * What a simulated converter plays.
 *
 * @param samples a file of interleaved little-endian 16-bit I and Q, or null for a converter that
 *     gives nothing
 * @param perClock its samples for each of the core's clocks
 */
public record Playback(@Nullable Path samples, double perClock) {
  /** A converter that is not there. */
  public static final Playback NONE = new Playback(null, 0);

  /** A Pluto's fastest rate against a core at 100 MHz. */
  public static final double USUAL_PACE = 0.6144;

  /** The crossing counts every sample up to about this pace. */
  private static final double FASTEST_PACE = 8;

  /** Validates the pace. */
  public Playback {
    if (!(perClock >= 0 && perClock <= FASTEST_PACE)) {
      throw new SettingException(
          "the converter's `rate` can be at most "
              + (int) FASTEST_PACE
              + " times the core's clock");
    }
  }

  /** Returns a harness with the converter's class in front of it. */
  public static String with(String harness) {
    return Resources.text("converter.h") + Resources.text(harness);
  }

  /** Returns the macros that describe a core's bus to that class, if it has a converter. */
  public static List<String> defines(Core core) {
    if (!(core instanceof AdcCore adc)) {
      return List.of();
    }
    AdcBus bus = adc.bus();
    int layout =
        switch (bus.layout()) {
          case PARALLEL -> 0;
          case INTERLEAVED -> 1;
          case REAL -> 2;
        };
    return List.of(
        "ADC_BITS=" + bus.bits(),
        "ADC_WORD=" + bus.wordBits(),
        "ADC_OFFSET=" + (bus.offset() ? 1 : 0),
        "ADC_LAYOUT=" + layout,
        "ADC_LANES=" + adc.lanes(),
        "ADC_SHIFT=" + (bus.alignment() == AdcBus.Alignment.HIGH ? 16 - bus.bits() : 0));
  }

  /** Returns a harness's command, with this in its environment. */
  public List<String> around(List<String> command) {
    if (samples == null) {
      return command;
    }
    List<String> whole =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "export TRIPWAVE_PLAY=\"$1\" TRIPWAVE_PACE=\"$2\"; shift 2; exec \"$@\"",
                "converter",
                samples.toString(),
                Long.toString(Math.round(1e6 * perClock))));
    whole.addAll(command);
    return whole;
  }
}
