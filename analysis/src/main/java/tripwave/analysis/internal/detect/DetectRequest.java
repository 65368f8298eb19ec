package tripwave.analysis.internal.detect;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaMemory;
import tripwave.model.kld.Metric;

/** What the caller asked of a detection. What is null is left to the profile or to learning. */
public final class DetectRequest {
  /** Two rising powers in dB. */
  public record PowerRange(double low, double high) {
    public PowerRange {
      if (!(low < high)) {
        throw new SettingException(
            "`binRange` needs two rising powers in dBFS, such as -50:-5, got '%s:%s'"
                .formatted(Units.exact(low), Units.exact(high)));
      }
    }
  }

  /** For each setting that was given and that only one method takes, that method. */
  public final Map<String, String> methodOfSetting = new LinkedHashMap<>();

  public @Nullable String method;
  public @Nullable Double threshold;
  public @Nullable Integer bins;
  public boolean autoBins;
  public @Nullable Length learn;
  public @Nullable Path profile;
  public boolean annotate;
  public @Nullable Path annotations;
  public @Nullable Path extract;
  public @Nullable Long maxDisk;

  public @Nullable Length period;
  public boolean adjacent;
  public @Nullable Length window;
  public @Nullable Integer decimation;
  public @Nullable PowerRange binRange;
  public @Nullable Metric metric;
  public @Nullable Boolean rising;

  public @Nullable Length train;
  public @Nullable Path trainFile;
  public @Nullable Feature feature;
  public @Nullable Integer frame;
  public @Nullable Double sigmas;
  public @Nullable Integer runLength;
  public @Nullable Integer minFrames;
  public @Nullable Length join;
  public @Nullable IcaMemory memory;
  public @Nullable Length span;

  /** Returns the number of bins if it was given, which must lie in this range. */
  public @Nullable Integer bins(int fewest, int most) {
    if (bins != null && (bins < fewest || bins > most)) {
      throw new SettingException(
          "`bins` must be auto, or from %d to %d, got '%d'".formatted(fewest, most, bins));
    }
    return bins;
  }

  /** Returns the method's name, and throws if another method's setting was given. */
  String chosenMethod(@Nullable Profile saved) {
    String implied =
        methodOfSetting.containsValue("kld") ? "kld" : saved == null ? "auto" : saved.method();
    String chosen = requireNonNullElse(method, implied);
    methodOfSetting.forEach(
        (setting, owner) -> {
          // The divergence is one of the automatic method's reducers.
          if (!owner.equals(chosen) && !(owner.equals("kld") && chosen.equals("auto"))) {
            throw new SettingException(
                "`%s` belongs to `method` %s\nLeave it out, or give that method."
                    .formatted(setting, owner));
          }
        });
    return chosen;
  }
}
