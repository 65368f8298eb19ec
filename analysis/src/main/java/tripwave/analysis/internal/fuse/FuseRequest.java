package tripwave.analysis.internal.fuse;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.model.SettingException;
import tripwave.model.fusion.Change;
import tripwave.model.fusion.Direction;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;
import tripwave.model.occupancy.Band;

/** What the caller asked of a fusion, and the detector's settings that follow from it. */
public final class FuseRequest {
  static final int USUAL_TRAINING = 200;

  public final List<Band> bands = new ArrayList<>();
  public @Nullable String columns;
  public @Nullable Double channelWidth;
  public @Nullable Length step;
  public List<Length> offsets = List.of();
  public @Nullable Length train;
  public @Nullable Double falseAlarms;
  public Method method = Method.DEMPSTER;
  public Length window = Length.count(FusionSettings.DEFAULT.window());
  public @Nullable Direction direction;
  public double shift = 1;
  public double spread = 1;
  public double quorum;
  public @Nullable Length relearn;
  public boolean freeze;
  public boolean paper;
  public @Nullable Double mean;
  public @Nullable Double deviation;
  public @Nullable Double offset;
  public @Nullable Double threshold;
  public double pic;

  FusionSettings settings(double rate) {
    if (pic != 0 && !method.fusesEvidence()) {
      throw new SettingException("`pic` is for dempster and pcr5, not " + method.label());
    }
    Direction way = requireNonNullElse(direction, paper ? Direction.UP : Direction.BOTH);
    return new FusionSettings(
        method,
        new Change(shift, spread, way, !paper),
        Settings.count("window", window, rate, 2, FusionSettings.MAX_WINDOW),
        pic);
  }

  Sensitivity sensitivity() {
    if (threshold != null && falseAlarms != null) {
      throw new SettingException(
          "`falseAlarms` sets the threshold, and so does `threshold`\nGive one of them.");
    }
    Sensitivity base =
        paper && falseAlarms == null
            ? Sensitivity.PAPER
            : Sensitivity.perMillion(requireNonNullElse(falseAlarms, 10.0));
    return new Sensitivity(
        base.falseAlarms(),
        quorum,
        offset != null ? offset : quorum > 0 ? null : base.offset(),
        threshold != null ? threshold : base.threshold());
  }

  /** Tells whether {@link #normal} depends on the input's length. */
  boolean trainsByDefault() {
    return train == null && !statesNormal();
  }

  /** Takes the number of rows, or any number that is at least four trainings. */
  Normal normal(double rate, int sensors, long rows) {
    if (statesNormal()) {
      if (train != null || relearn != null) {
        throw new SettingException(
            "`train` and `relearn` learn what is normal, but `mean`, `deviation` or `paper` states it\nGive one or the other.");
      }
      if (!paper && (mean == null || deviation == null)) {
        throw new SettingException("`mean` and `deviation` go together\nGive both.");
      }
      return new Normal.Given(requireNonNullElse(mean, 0.0), requireNonNullElse(deviation, 1.0));
    }
    int most = (int) (FusionDetector.MAX_HELD_READINGS / sensors);
    return new Normal.Learned(
        train != null
            ? Settings.count("train", train, rate, Normal.MIN_TRAINING, most)
            : (int) Math.max(Normal.MIN_TRAINING, Math.min(USUAL_TRAINING, rows / 4)),
        !freeze,
        relearn == null ? 0 : Settings.count("relearn", relearn, rate, 1, Integer.MAX_VALUE));
  }

  private boolean statesNormal() {
    return mean != null || deviation != null || (paper && train == null);
  }
}
