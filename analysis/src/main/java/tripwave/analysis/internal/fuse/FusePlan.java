package tripwave.analysis.internal.fuse;

import java.util.List;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** All that is settled before the first row is judged. */
public record FusePlan(
    List<String> sensors, FusionSettings settings, Normal normal, Sensitivity sensitivity) {
  public FusionDetector detector(FusionListener listener) {
    return new FusionDetector(sensors.size(), settings, normal, sensitivity, listener);
  }

  /** Returns the plan of another method. A stated threshold does not carry over to it. */
  public FusePlan with(Method other) {
    return new FusePlan(
        sensors,
        settings.with(other),
        normal,
        new Sensitivity(sensitivity.falseAlarms(), sensitivity.quorum(), null, null));
  }

  public int trainingRows() {
    return normal instanceof Normal.Learned learned ? learned.rows() : 0;
  }

  /** Returns the settings by their JSON keys. */
  public JsonLine describe(Decision decision) {
    JsonLine all =
        JsonLine.object()
            .put("method", settings.method())
            .put("sensors", sensors.size())
            .put("window", settings.window())
            .put("direction", settings.change().direction())
            .put("shift", settings.change().shift())
            .put("spread", settings.change().spread())
            .put("paper", !settings.change().atLeast());
    if (normal instanceof Normal.Learned learned) {
      all.put("train", learned.rows())
          .put("freeze", !learned.refine())
          .put("relearn", learned.relearnAfter());
    } else if (normal instanceof Normal.Given given) {
      all.put("mean", given.mean()).put("deviation", given.deviation());
    }
    return all.put(
            "false_alarms", sensitivity.threshold() == null ? sensitivity.falseAlarms() : null)
        .put("quorum", sensitivity.quorum())
        .put("pic", settings.pic())
        .put("cusum_offset", decision.offset())
        .put("threshold", decision.threshold());
  }
}
