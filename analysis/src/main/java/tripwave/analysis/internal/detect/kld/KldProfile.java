package tripwave.analysis.internal.detect.kld;

import java.util.Arrays;
import java.util.Map;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.model.SettingException;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/** The {@code kld} section of a profile. Its lengths count input samples. */
public final class KldProfile {
  private KldProfile() {}

  /** Returns the settings for a core, and throws if it cannot follow them. */
  public static KldSettings forCore(Profile profile, KldSizes sizes, int lanes) {
    KldPlan plan = read(profile);
    KldSettings settings = plan.settings();
    if (plan.metric() != Metric.KLD) {
      throw profile.invalid("metric", "kld for a core");
    } else if (plan.rising()) {
      throw profile.invalid("rising", "false for a core");
    } else if (lanes > 1 && settings.decimation() > 1) {
      throw profile.invalid("decimate", "1 for a core with several lanes");
    }
    requireRoom("maxPeriod", settings.period(), sizes.maxPeriod());
    requireRoom("maxWindow", settings.window(), sizes.maxWindow());
    requireRoom("bins", settings.binning().bins(), sizes.maxBins());
    return settings;
  }

  private static void requireRoom(String size, int needed, int held) {
    if (needed > held) {
      throw new SettingException(
          "the profile needs `%s` %d, and this core has %d\nGive that size, or a larger one."
              .formatted(size, needed, held));
    }
  }

  public static JsonLine write(KldPlan plan) {
    KldSettings settings = plan.settings();
    return JsonLine.object()
        .put("period", plan.period())
        .put("window", plan.window())
        .put("decimate", settings.decimation())
        .put("bins", settings.binning().bins())
        .put("bin_offset", settings.binning().offset())
        .put("bin_scale", settings.binning().scale())
        .put("threshold", settings.threshold())
        .put("metric", plan.metric())
        .put("rising", plan.rising());
  }

  public static KldPlan read(Profile profile) {
    KldSizes most = KldSizes.LARGEST;
    long decimation = profile.whole("decimate", 1, KldSettings.MAX_DECIMATION);
    long period = profile.whole("period", 0, decimation * most.maxPeriod());
    long window = profile.whole("window", decimation, decimation * most.maxWindow()) / decimation;
    double shift = LevelMeter.levelOf(profile.gainChangeDb()) - LevelMeter.levelOf(0);
    long offset = profile.whole("bin_offset", 0, LevelMeter.LEVELS - 1) + Math.round(shift);
    Binning binning =
        new Binning(
            (int) profile.whole("bins", 2, most.maxBins()),
            (int) Math.max(0, Math.min(LevelMeter.LEVELS - 1, offset)),
            (int) profile.whole("bin_scale", 1, (1 << Binning.SCALE_BITS) - 1));
    double threshold = profile.number("threshold", 1e-12, 1e12);
    Metric metric =
        Arrays.stream(Metric.values())
            .filter(each -> each.name().equalsIgnoreCase(profile.get("metric").asText().strip()))
            .findFirst()
            .orElseThrow(() -> profile.invalid("metric", "kld, l1 or energy"));
    if (!profile.get("rising").isBoolean()) {
      throw profile.invalid("rising", "true or false");
    }
    boolean periodic = period != KldRequest.ADJACENT;
    long spacing = periodic ? Math.max(1, period / decimation) : window;
    return new KldPlan(
        KldPlanner.settings((int) spacing, (int) window, (int) decimation, binning, threshold),
        periodic,
        metric,
        profile.get("rising").asBoolean(),
        Map.of());
  }
}
