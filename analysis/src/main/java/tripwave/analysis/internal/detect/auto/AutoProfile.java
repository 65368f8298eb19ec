package tripwave.analysis.internal.detect.auto;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.io.capture.SampleFormat;
import tripwave.model.auto.InterpreterSettings;
import tripwave.model.auto.reducers.FixedEnvelope;

/**
 * The {@code auto} section of a profile.
 *
 * @param block the envelope's least block, or 0
 * @param replays whether the spectrum gets the first samples twice, which a board cannot do
 */
public record AutoProfile(double leastScore, int block, boolean replays) {
  /** Reads the section if there is one. A score that was given overrides it. */
  public static AutoProfile of(Optional<Profile> profile, @Nullable Double leastScore) {
    Optional<Profile> auto = profile.flatMap(whole -> whole.section("auto"));
    return new AutoProfile(
        leastScore != null
            ? leastScore
            : auto.map(own -> own.number("least_score", 0, 1e12)).orElse(0.0),
        auto.filter(own -> !own.get("block").isMissingNode())
            .map(
                own ->
                    (int)
                        own.whole(
                            "block", FixedEnvelope.SHORTEST_BLOCK, FixedEnvelope.LONGEST_BLOCK))
            .orElse(0),
        auto.map(own -> own.get("replay").asBoolean(true)).orElse(true));
  }

  /** Returns the scales for a rate. */
  public InterpreterSettings scales(double rate, double step) {
    InterpreterSettings usual = InterpreterSettings.forRate(rate, step);
    return block > usual.block() ? usual.withBlockOf(block) : usual;
  }

  public JsonLine json(SampleFormat format) {
    return JsonLine.object()
        .put("least_score", leastScore)
        .put("format", format)
        .put("block", block == 0 ? null : block)
        .put("replay", replays ? null : false);
  }
}
