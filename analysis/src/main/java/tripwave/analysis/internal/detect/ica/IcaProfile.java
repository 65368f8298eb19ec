package tripwave.analysis.internal.detect.ica;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.BoxRule;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.Grid;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner;
import tripwave.model.ica.IcaSizes;
import tripwave.model.spectrum.Spectrogram;

/** The {@code ica} section of a profile: the settings and the trained counts. */
public final class IcaProfile {
  private static final double MOST_LEVEL = 1e6;
  private static final double MOST_NOTCH_DB = 200;
  private static final long MOST_COUNT = 1L << 40;

  private IcaProfile() {}

  static JsonLine write(IcaScanner.Plan plan) {
    Baseline baseline = plan.baseline();
    double[] notches = baseline.notches();
    Map<String, Double> notched = new LinkedHashMap<>();
    IntStream.range(0, notches.length)
        .filter(cell -> notches[cell] != 0)
        .forEach(cell -> notched.put(Integer.toString(cell), notches[cell]));
    return JsonLine.object()
        .put("event", baseline.kind().feature())
        .put("fft", baseline.kind().frame())
        .put("one_sided", baseline.kind().oneSided())
        .put("low", baseline.grid().low())
        .put("high", baseline.grid().high())
        .put("counts", baseline.counts())
        .put("notches", notched)
        .put("threshold", plan.rule().threshold())
        .put("run_length", plan.rule().runLength())
        .put("memory", plan.rule().memory())
        .put("span_bits", plan.rule().spanBits())
        .put("min_frames", plan.boxes().minFrames())
        .put("join", plan.boxes().join());
  }

  public static IcaScanner.Plan read(Profile profile) {
    EventKind kind = kind(profile);
    long[] counts = counts(profile);
    double low = profile.number("low", -MOST_LEVEL, MOST_LEVEL);
    double high = profile.number("high", -MOST_LEVEL, MOST_LEVEL);
    if (high - low < 1e-9) {
      throw profile.invalid("high", "above low");
    }
    Baseline baseline =
        new Baseline(kind, new Grid(counts.length, low, high), notches(profile, kind), counts);
    IcaRule rule =
        new IcaRule(
            profile.number("threshold", 0, Double.MAX_VALUE),
            (int) profile.whole("run_length", 1, IcaRule.MAX_RUN_LENGTH),
            choice(profile, "memory", IcaMemory.values()),
            (int)
                profile.whole("span_bits", IcaRule.MIN_SPAN_BITS, IcaSizes.LARGEST.maxSpanBits()));
    BoxRule boxes =
        new BoxRule(
            (int) profile.whole("min_frames", 1, BoxRule.MAX_FRAMES),
            (int) profile.whole("join", 0, Integer.MAX_VALUE));
    return new IcaScanner.Plan(baseline.louder(profile.gainChangeDb()), rule, boxes, 0);
  }

  private static EventKind kind(Profile profile) {
    Feature feature = choice(profile, "event", Feature.values());
    if (feature != Feature.SPECTRUM) {
      return EventKind.of(feature);
    }
    int frame = (int) profile.whole("fft", EventKind.MIN_FRAME, Spectrogram.MAX_SIZE);
    if (Integer.bitCount(frame) != 1) {
      throw profile.invalid("fft", "a power of two");
    }
    return new EventKind(feature, frame, profile.get("one_sided").asBoolean());
  }

  private static long[] counts(Profile profile) {
    JsonNode list = profile.get("counts");
    int most = IcaSizes.LARGEST.maxBins();
    long[] counts = new long[list.isArray() ? list.size() : 0];
    Arrays.setAll(counts, n -> list.get(n).isIntegralNumber() ? (long) list.get(n).asDouble() : -1);
    if (counts.length < 2
        || counts.length > most
        || Arrays.stream(counts).anyMatch(count -> count < 0 || count > MOST_COUNT)) {
      throw profile.invalid("counts", "a list of 2 to " + most + " counts");
    }
    return counts;
  }

  private static double[] notches(Profile profile, EventKind kind) {
    double[] notches = new double[kind.cells()];
    for (Map.Entry<String, JsonNode> entry : profile.get("notches").properties()) {
      int cell = entry.getKey().matches("\\d{1,4}") ? Integer.parseInt(entry.getKey()) : -1;
      double decibels = entry.getValue().isNumber() ? entry.getValue().asDouble() : -1;
      if (cell < 0 || cell >= notches.length || decibels < 0 || decibels > MOST_NOTCH_DB) {
        throw profile.invalid("notches", "from 0 to 200 dB for cells below " + notches.length);
      }
      notches[cell] = decibels;
    }
    return notches;
  }

  private static <T extends Enum<T>> T choice(Profile profile, String key, T[] choices) {
    return Arrays.stream(choices)
        .filter(each -> each.name().equalsIgnoreCase(profile.get(key).asText()))
        .findFirst()
        .orElseThrow(
            () ->
                profile.invalid(
                    key, "one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT)));
  }
}
