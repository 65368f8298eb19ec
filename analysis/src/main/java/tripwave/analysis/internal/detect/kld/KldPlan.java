package tripwave.analysis.internal.detect.kld;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;

/**
 * The settings of a run.
 *
 * @param periodic false if the windows are adjacent
 * @param origins for some of the settings, by name, where the value came from
 */
public record KldPlan(
    KldSettings settings,
    boolean periodic,
    Metric metric,
    boolean rising,
    Map<String, String> origins) {

  /** Returns a decimated position or length in input samples. */
  long inSamples(long decimated) {
    return decimated * settings.decimation();
  }

  long period() {
    return periodic ? inSamples(settings.period()) : KldRequest.ADJACENT;
  }

  long window() {
    return inSamples(settings.window());
  }

  /** Returns how many input samples the first comparison takes. */
  long samplesNeeded() {
    return inSamples(settings.firstIndex()) + 1;
  }

  String title() {
    return switch (metric) {
      case KLD -> "Divergence";
      case L1 -> "L1 distance";
      case ENERGY -> "Energy ratio";
    };
  }

  String unit() {
    return switch (metric) {
      case KLD -> "bits";
      case L1 -> "";
      case ENERGY -> "dB";
    };
  }

  public JsonLine json(double gainDb) {
    Binning binning = settings.binning();
    return JsonLine.object()
        .put("periodic", periodic)
        .put("period", periodic ? period() : null)
        .put("window", window())
        .put("decimate", settings.decimation())
        .put("bins", binning.bins())
        .put("bin_low_db", Math.rint(100 * (binning.edgeDb(0) - gainDb)) / 100)
        .put("bin_high_db", Math.rint(100 * (binning.edgeDb(binning.bins()) - gainDb)) / 100)
        .put("threshold", settings.threshold())
        .put("metric", metric)
        .put("rising", rising);
  }

  public Map<String, String> explanation(double rate, double gainDb) {
    Binning binning = settings.binning();
    Map<String, String> words = new LinkedHashMap<>();
    words.put(
        "period",
        periodic ? Units.samples(period(), rate) : "none, so adjacent windows are compared");
    words.put("window", Units.samples(window(), rate));
    if (settings.decimation() > 1) {
      words.put("decimate", "1 sample in " + settings.decimation());
    }
    words.put(
        "bins",
        String.format(
            Locale.ROOT,
            "%d, from %.1f to %.1f dBFS",
            binning.bins(),
            binning.edgeDb(0) - gainDb,
            binning.edgeDb(binning.bins()) - gainDb));
    if (metric != Metric.KLD) {
      words.put("metric", Units.name(metric));
    }
    String threshold = (Units.exact(settings.threshold()) + " " + unit()).strip();
    words.put("threshold", threshold + (rising ? " and rising" : ""));
    origins.forEach(
        (name, origin) -> words.computeIfPresent(name, (unused, text) -> text + "; " + origin));
    return words;
  }
}
