package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;
import tripwave.io.capture.internal.format.SigmfMetadata;
import tripwave.io.internal.Json;

/** Metadata on its way out. Deviations that would fail validation are mended, and no more. */
final class SigmfDraft {
  private static final String VERSION = "1.2.0";
  private static final String START = "core:sample_start";
  private static final List<String> NUMERIC =
      List.of(
          START,
          "core:sample_count",
          "core:sample_rate",
          "core:num_channels",
          "core:offset",
          "core:header_bytes",
          "core:trailing_bytes",
          "core:frequency",
          "core:freq_lower_edge",
          "core:freq_upper_edge");

  private final ObjectNode root;
  private final ObjectNode global;

  SigmfDraft(ObjectNode root, Capture capture, SampleFormat format) {
    this.root = root;
    global = root.withObjectProperty("global");
    mend(global);
    String datatype = global.path("core:datatype").asText();
    global.put("core:datatype", SampleFormat.parse(datatype).orElse(format).sigmfName());
    if (!global.path("core:version").asText().matches("\\d+\\.\\d+\\.\\d.*")) {
      global.put("core:version", VERSION);
    }
    if (global.path("core:sample_rate").asDouble() <= 0) {
      global.remove("core:sample_rate");
      capture.rate().ifPresent(rate -> global.put("core:sample_rate", plain(rate)));
    }
    List<ObjectNode> captures =
        entries(root.has("captures") ? root.get("captures") : root.remove("capture"));
    if (captures.isEmpty()) {
      captures.add(root.objectNode().put(START, global.path("core:offset").asLong()));
    }
    if (captures.size() == 1 && !captures.get(0).has("core:frequency")) {
      capture.frequency().ifPresent(hz -> captures.get(0).put("core:frequency", plain(hz)));
    }
    putSorted("captures", captures);
  }

  /** Starts metadata for a capture that has none. */
  static SigmfDraft describing(Capture capture, SampleFormat format) {
    var draft = new SigmfDraft(Json.MAPPER.createObjectNode(), capture, format);
    if (capture.channels() > 1) {
      draft.global.put("core:num_channels", capture.channels());
    }
    capture
        .startTime()
        .ifPresent(
            time -> draft.root.withObject("/captures/0").put("core:datetime", time.toString()));
    return draft;
  }

  /** Describes a part of a capture, with the time and centre that hold where it starts. */
  static SigmfDraft ofClip(
      Capture capture, SampleFormat format, int channels, SigmfClips.Clip clip) {
    var draft = new SigmfDraft(Json.MAPPER.createObjectNode(), capture, format);
    draft.global.put(
        "core:description",
        "Samples %d to %d of %s"
            .formatted(
                clip.start(),
                clip.end(),
                capture.files().isEmpty() ? capture.name() : capture.files().get(0).getFileName()));
    if (channels > 1) {
      draft.global.put("core:num_channels", channels);
    }
    Segment part = new Segment(0, capture.frequency(), capture.startTime());
    for (Segment next : capture.segments()) {
      part = next.start() > 0 && next.start() <= clip.start() ? next : part;
    }
    ObjectNode first = draft.root.withObject("/captures/0").put("core:global_index", clip.start());
    part.frequency().ifPresent(hertz -> first.put("core:frequency", plain(hertz)));
    double seconds = (double) (clip.start() - part.start()) / capture.trueRate().orElse(Double.NaN);
    part.time()
        .filter(time -> Double.isFinite(seconds))
        .map(time -> time.plusNanos(Math.round(1e9 * seconds)))
        .or(clip::clock)
        .ifPresent(time -> first.put("core:datetime", time.toString()));
    Annotation whole = clip.annotation();
    long start = Math.max(0, whole.start() - clip.start());
    ObjectNode entry = draft.entry(whole, part.frequency().orElse(0), clip.generator(), capture);
    draft.putSorted(
        "annotations",
        new ArrayList<>(
            List.of(
                entry
                    .put(START, start)
                    .put(
                        "core:sample_count",
                        Math.max(0, Math.min(whole.end(), clip.end()) - clip.start() - start)))));
    return draft;
  }

  void renameDataset(String name) {
    if (global.has("core:dataset")) {
      global.put("core:dataset", name);
    }
  }

  void annotate(String generator, List<Annotation> annotations, Capture capture) {
    List<ObjectNode> entries = entries(root.get("annotations"));
    entries.removeIf(entry -> entry.path("core:generator").asText().equals(generator));
    NavigableMap<Long, Double> centres = new TreeMap<>();
    centres.put(0L, capture.frequency().orElse(0));
    capture.segments().forEach(part -> centres.put(part.start(), part.frequency().orElse(0)));
    for (Annotation annotation : annotations) {
      entries.add(
          entry(annotation, centres.floorEntry(annotation.start()).getValue(), generator, capture));
    }
    putSorted("annotations", entries);
  }

  private ObjectNode entry(
      Annotation annotation, double centre, String generator, Capture capture) {
    ObjectNode entry = root.objectNode();
    entry.put(START, capture.layout().firstIndex + annotation.start());
    entry.put("core:sample_count", annotation.end() - annotation.start());
    // Viewers draw a box, so one with no band of its own gets the whole band.
    double half = capture.rate().orElse(Double.NaN) / 2;
    if (annotation.lowHz().isPresent() || capture.rate().isPresent()) {
      entry.put("core:freq_lower_edge", plain(centre + annotation.lowHz().orElse(-half)));
      entry.put("core:freq_upper_edge", plain(centre + annotation.highHz().orElse(half)));
    }
    entry.put("core:label", annotation.label());
    if (!annotation.comment().isEmpty()) {
      entry.put("core:comment", annotation.comment());
    }
    return entry.put("core:generator", generator);
  }

  String text(String file) throws IOException {
    var indent = new DefaultIndenter("  ", "\n");
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(indent)
            .withArrayIndenter(indent);
    String text = Json.MAPPER.writer(printer).writeValueAsString(root) + "\n";
    if (text.getBytes(UTF_8).length > SigmfMetadata.MAX_BYTES) {
      throw new InputException(
          file, "the metadata would pass the limit of 16 MB", "Write the events as CSV instead.");
    }
    return text;
  }

  private static List<ObjectNode> entries(@Nullable JsonNode list) {
    List<ObjectNode> entries = new ArrayList<>();
    for (JsonNode node :
        list == null ? List.<JsonNode>of() : list.isObject() ? List.of(list) : list) {
      if (node instanceof ObjectNode entry) {
        mend(entry);
        entries.add(entry.has(START) ? entry : entry.put(START, 0));
      }
    }
    return entries;
  }

  /** Unquotes numbers, and drops the nulls that stand for an absent core field. */
  private static void mend(ObjectNode object) {
    object.properties().removeIf(f -> f.getKey().startsWith("core:") && f.getValue().isNull());
    for (String key : NUMERIC) {
      double value = object.path(key).asDouble(Double.NaN);
      if (object.path(key).isTextual() && Double.isFinite(value)) {
        object.put(key, plain(value));
      }
    }
  }

  private void putSorted(String key, List<ObjectNode> entries) {
    entries.sort(Comparator.comparingLong(entry -> entry.path(START).asLong()));
    root.putArray(key).addAll(entries);
  }

  private static BigDecimal plain(double value) {
    return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }
}
