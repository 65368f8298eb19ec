package tripwave.analysis.internal.input;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.model.occupancy.Band;

/** One series of some {@link Rows}: a column, a sensor, or a band if its frequencies are known. */
public record Channel(String name, @Nullable Band band) {
  /** Returns a band that is named by its edges. */
  public static Channel of(Band band) {
    return new Channel(Units.hertz(band.low()) + " to " + Units.hertz(band.high()), band);
  }
}
