package tripwave.analysis.internal.outliers;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Outliers;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.outliers.Cycle;
import tripwave.model.outliers.CycleFinder;

/** Settles the cycle of a track: the one that was given, or the one that it shows. */
final class Seasons {
  private static final double[] CALENDAR_SECONDS = {86_400, 7 * 86_400, 365.25 * 86_400};

  private Seasons() {}

  static @Nullable Cycle of(Track track, OutliersRequest asked) {
    if (asked.noSeason) {
      return null;
    }
    double[] values = track.values();
    Timing timing = track.timeline().timing();
    if (asked.season != null) {
      long length =
          Math.round(
              Settings.exactCount("season", asked.season, timing.rate())
                  / (asked.season.isTime() ? 1 : timing.span()));
      if (length < 2 || length > values.length / Cycle.FEWEST) {
        throw new SettingException(
            "`season` must span 2 values or more, and fit %d times into the %s of %s, got %s\nGive a shorter one, or a longer series."
                .formatted(
                    Cycle.FEWEST,
                    Units.count(values.length, "value"),
                    track.name(),
                    Units.count(length, "value")));
      }
      return Cycle.of(values, (int) length);
    }
    // The steps of a capture are too short for a habit, and its frames are for detect. A given
    // order is the whole model.
    if (timing.isSampled() || asked.order != null || asked.method == Outliers.Method.WAVELET) {
      return null;
    }
    OptionalInt found =
        CycleFinder.find(
            values,
            Arrays.stream(CALENDAR_SECONDS)
                .map(seconds -> seconds * timing.rate())
                .filter(steps -> steps < values.length)
                .mapToInt(steps -> (int) Math.round(steps))
                .toArray());
    return found.isPresent() ? Cycle.of(values, found.getAsInt()) : null;
  }
}
