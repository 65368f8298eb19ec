package tripwave.cli.fuse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** All that is settled before the first row is judged. */
record Plan(List<String> sensors, FusionSettings settings, Normal normal, Sensitivity sensitivity) {
  FusionDetector detector(FusionListener listener) {
    return new FusionDetector(sensors.size(), settings, normal, sensitivity, listener);
  }

  /** Returns the plan of another method. A stated threshold does not carry over to it. */
  Plan with(Method other) {
    return new Plan(
        sensors,
        settings.with(other),
        normal,
        new Sensitivity(sensitivity.falseAlarms(), sensitivity.quorum(), null, null));
  }

  int trainingRows() {
    return normal instanceof Normal.Learned learned ? learned.rows() : 0;
  }

  /** Returns the settings by their JSON keys. */
  Map<String, Object> describe(Decision decision) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("method", settings.method().name().toLowerCase(Locale.ROOT));
    all.put("sensors", sensors.size());
    all.put("window", settings.window());
    all.put("direction", settings.change().direction().name().toLowerCase(Locale.ROOT));
    all.put("shift", settings.change().shift());
    all.put("spread", settings.change().spread());
    all.put("paper", !settings.change().atLeast());
    if (normal instanceof Normal.Learned learned) {
      all.put("train", learned.rows());
      all.put("freeze", !learned.refine());
      all.put("relearn", learned.relearnAfter());
    } else if (normal instanceof Normal.Given given) {
      all.put("mean", given.mean());
      all.put("deviation", given.deviation());
    }
    if (sensitivity.threshold() == null) {
      all.put("false_alarms", sensitivity.falseAlarms());
    }
    all.put("quorum", sensitivity.quorum());
    all.put("pic", settings.pic());
    all.put("cusum_offset", decision.offset());
    all.put("threshold", decision.threshold());
    return all;
  }
}
