package tripwave.analysis.internal.predict;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.text.Units;
import tripwave.io.FileKind;
import tripwave.model.occupancy.Band;
import tripwave.model.predict.Activity;
import tripwave.model.predict.PredictSettings;
import tripwave.model.spectrum.EnergyDetector;

/** What the caller asked of a prediction. */
public final class PredictRequest {
  /** The paper's latency, in steps. */
  static final int USUAL_LATENCY = 5;

  static final int LONGEST_LATENCY = 1000;

  public @Nullable Integer subBands;
  public @Nullable Length step;
  public @Nullable Band band;
  public @Nullable String columns;
  public @Nullable Double threshold;
  public @Nullable Length latency;
  public double alpha = 0.5;
  public @Nullable Length sei;

  /** Refuses the settings that are for other kinds of input; a null kind is the simulation. */
  void admit(@Nullable FileKind kind) {
    PredictSettings.requireAlpha(alpha);
    String reason = "is for %s, not for " + noun(kind) + "\nLeave it out.";
    String forCaptures = reason.formatted(noun(FileKind.CAPTURE));
    Settings.refuse(
        "subBands", kind == null || kind == FileKind.TABLE ? subBands : null, forCaptures);
    Settings.refuse("step", kind == FileKind.CAPTURE ? null : step, forCaptures);
    Settings.refuse("threshold", kind == null ? threshold : null, forCaptures);
    Settings.refuse(
        "band",
        kind == FileKind.SWEEP_LOG ? null : band,
        reason.formatted(noun(FileKind.SWEEP_LOG)));
    Settings.refuse(
        "columns", kind == FileKind.TABLE ? null : columns, reason.formatted(noun(FileKind.TABLE)));
    Settings.requireWithin("subBands", subBands, 1, EnergyDetector.MAX_BANDS);
  }

  /** Returns the settings for an input that opens with this activity. */
  PredictSettings settings(double rate, Activity opening) {
    int ahead =
        latency == null
            ? Math.max(1, Math.min(USUAL_LATENCY, opening.steps() / 10))
            : Settings.count("latency", latency, rate, 1, LONGEST_LATENCY);
    int interval =
        sei == null
            ? opening.evaluationInterval()
            : Settings.count("sei", sei, rate, 2, PredictSettings.MAX_EVALUATION_INTERVAL);
    // The original method sends nothing at first, and it would be unfair to score that.
    return new PredictSettings(ahead, alpha, interval, (long) interval + ahead);
  }

  private static String noun(@Nullable FileKind kind) {
    return kind == null ? "`simulate`" : "a " + Units.name(kind).replace('_', ' ');
  }
}
