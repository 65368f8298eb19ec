package tripwave.cli.outliers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import tripwave.analysis.internal.text.Units;
import tripwave.model.arma.ArmaModel;
import tripwave.model.occupancy.LearnedThreshold;
import tripwave.model.outliers.Outlier;

/** The phrases and table cells that the terminal and the report share. */
final class Wording {
  static final String STAND_IN =
      "The wavelet method is a stand-in for the paper's baseline, whose description is lacking.";

  static final List<String> MODEL_COLUMNS =
      List.of("model", "order", "mean", "sigma", "phi", "theta");

  private Wording() {}

  static String title(Track track) {
    return track.occupancy() == null ? track.name() : "occupancy of " + track.name();
  }

  static String threshold(Track.Occupancy occupancy) {
    String level = Units.number(occupancy.threshold()) + " dB";
    LearnedThreshold learned = occupancy.learned();
    return learned == null
        ? level
        : level + " (noise floor " + Units.number(learned.floor()) + " dB)";
  }

  static String pinned(Track track) {
    LearnedThreshold learned =
        Objects.requireNonNull(Objects.requireNonNull(track.occupancy()).learned());
    return "%s is always empty or always full at the learned threshold of %s dB; to follow weaker"
            .formatted(track.name(), Units.number(learned.level()))
        + " changes give --threshold (the median level is %s dB)"
            .formatted(Units.number(learned.median()));
  }

  static List<Object> model(String when, ArmaModel model) {
    return List.of(
        when,
        model.order(),
        level(model.mean(), Math.sqrt(model.variance())),
        Units.number(Math.sqrt(model.variance())),
        coefficients(model.phi()),
        coefficients(model.theta()));
  }

  static List<Object> outlier(Timeline timeline, Outlier outlier) {
    return placed(
        timeline,
        outlier.index(),
        outlier.kind().label(),
        (outlier.size() > 0 ? "+" : "") + Units.number(outlier.size()),
        Units.number(outlier.statistic(), 3));
  }

  /** Returns a slot's time, where the input has any, its position, and then the cells. */
  static List<Object> placed(Timeline timeline, int slot, Object... cells) {
    List<Object> row = new ArrayList<>();
    if (timeline.hasTimes()) {
      row.add(Objects.requireNonNullElse(timeline.label(slot), "-"));
    }
    row.add(timeline.position(slot));
    row.addAll(List.of(cells));
    return row;
  }

  /** Writes a level with enough digits to show its scatter, however large its offset. */
  static String level(double value, double scatter) {
    double digits = scatter > 0 ? Math.log10(Math.abs(value) / scatter) + 3 : 0;
    return Units.number(value, (int) Math.max(4, Math.min(12, digits)));
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String coefficients(double[] values) {
    return values.length == 0
        ? "-"
        : Arrays.stream(values)
            .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
            .collect(Collectors.joining(" "));
  }
}
