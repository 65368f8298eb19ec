package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.Segment;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.Json;

/** The JSON half of a SigMF recording, read with the deviations that real writers commit. */
public final class SigmfMetadata {
  public static final int MAX_BYTES = 16 << 20;

  /** These keep the parsed tree of the densest 16 MB within a 256 MB heap. */
  private static final int MAX_TOKENS = 1_500_000;

  private static final int MAX_CAPTURES = 100_000;
  private static final long MAX_COUNT = 1L << 53;
  private static final ObjectMapper MAPPER = Json.mapper(MAX_TOKENS);
  private static final String REMEDY = "Correct the metadata.";

  private final String name;
  private final ObjectNode root;
  private final JsonNode global;
  private final List<String> warnings;

  private SigmfMetadata(String name, ObjectNode root, List<String> warnings) {
    this.warnings = warnings;
    this.name = name;
    this.root = root;
    global = root.path("global");
  }

  public static SigmfMetadata read(String name, InputStream in) throws IOException {
    List<String> warnings = new ArrayList<>();
    if (tree(name, in, warnings) instanceof ObjectNode root && root.path("global").isObject()) {
      return new SigmfMetadata(name, root, warnings);
    }
    throw new InputException(name, "is not SigMF metadata: it has no \"global\" object", REMEDY);
  }

  static JsonNode tree(String name, InputStream in, List<String> warnings) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InputException(
          name, "the metadata is over the limit of 16 MB", "Remove some annotations.");
    }
    try {
      return MAPPER.readTree(bytes);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          name, "the metadata is too deep or too dense to read", "Remove some annotations.");
    } catch (JsonProcessingException e) {
      try {
        // SigMF demands UTF-8, but an editor may have saved a description in a code page.
        warnings.add("its metadata is not UTF-8, and is read as Latin-1; save it as UTF-8");
        return MAPPER.readTree(new String(bytes, ISO_8859_1));
      } catch (JsonProcessingException again) {
        throw Json.malformed(name, e);
      }
    } catch (NumberFormatException e) {
      throw new InputException(name, "holds a number that is out of range", REMEDY);
    }
  }

  public ObjectNode root() {
    return root;
  }

  /** Returns the data file's name, which may not lead out of the folder. */
  Optional<String> dataset() {
    Optional<String> dataset =
        text(global, "core:dataset").map(file -> file.replaceFirst("^\\./", ""));
    if (dataset.isPresent() && dataset.get().matches("(?s)\\.{0,2}|.*[/\\\\\\p{Cc}].*")) {
      throw new InputException(
          name,
          "core:dataset",
          quote(dataset.get()) + " is not a plain file name",
          "The data file must lie in the same folder as the metadata.");
    }
    return dataset;
  }

  /**
   * Lays the recording over {@code bytes}, which are the whole data file and lie in {@code data}.
   */
  CaptureLayout layout(String container, Input data, ByteRanges bytes, CaptureHints hints) {
    SampleFormat format = hints.format() == null ? datatype() : hints.format();
    int channels =
        (int) Math.max(1, whole(global, "core:num_channels", CaptureLayout.MAX_CHANNELS));
    long fileEnd = Math.min(bytes.end(), bytes.input().size().orElse(ByteRanges.OPEN_END));
    List<JsonNode> captures = captures();
    var samples =
        new ByteRanges(
            bytes.input(),
            ranges(captures, bytes.start(), fileEnd, (long) channels * format.bytes()));
    var layout = new CaptureLayout(container, data, format, samples);
    layout.channels = channels;
    layout.payloadBytes = samples.size();
    layout.metadata = root;
    layout.rate = number(global, "core:sample_rate").filter(rate -> rate > 0).orElse(null);
    layout.description = text(global, "core:description").orElse(null);
    layout.checksum = text(global, "core:sha512").orElse(null);
    layout.firstIndex = firstIndex();
    layout.dataFile = bytes;
    addSegments(captures, layout);
    layout.warnings.addAll(0, warnings);
    return layout;
  }

  private SampleFormat datatype() {
    String remedy = "Correct it, or give `format` " + SampleFormat.CHOICES + ".";
    String datatype =
        text(global, "core:datatype")
            .orElseThrow(() -> new InputException(name, "core:datatype is missing", remedy));
    return SampleFormat.parse(datatype)
        .orElseThrow(
            () ->
                new InputException(
                    name, "core:datatype", quote(datatype) + " is not a sample format", remedy));
  }

  private List<JsonNode> captures() {
    JsonNode list = root.has("captures") ? root.path("captures") : root.path("capture");
    if (list.size() > MAX_CAPTURES) {
      throw new InputException(name, "is over the limit of 100,000 captures", "Split it up.");
    }
    List<JsonNode> captures = new ArrayList<>();
    (list.isObject() ? List.of(list) : list).forEach(captures::add);
    captures.sort(Comparator.comparingLong(this::statedStart));
    return captures.isEmpty() ? List.of(Json.MAPPER.createObjectNode()) : captures;
  }

  private long statedStart(JsonNode capture) {
    return whole(capture, "core:sample_start", Long.MAX_VALUE);
  }

  /** Returns the index that the metadata gives the file's first sample. */
  private long firstIndex() {
    // Some writers state an offset and still count from 0.
    long offset = whole(global, "core:offset", Long.MAX_VALUE);
    return statedStart(captures().get(0)) >= offset ? offset : 0;
  }

  private List<ByteRanges.Range> ranges(List<JsonNode> captures, long start, long end, long frame) {
    long trailing = whole(global, "core:trailing_bytes", MAX_COUNT);
    if (trailing > 0 && end == ByteRanges.OPEN_END) {
      throw new InputException(
          name, "core:trailing_bytes needs a data file of known size", "Unpack the data file.");
    }
    long last = end - trailing;
    List<ByteRanges.Range> ranges = new ArrayList<>();
    long first = firstIndex();
    long from = start;
    long headers = 0;
    for (JsonNode capture : captures) {
      long header = whole(capture, "core:header_bytes", MAX_COUNT);
      long sample = capture.equals(captures.get(0)) ? 0 : statedStart(capture) - first;
      if (header > 0 && sample <= (last - start - headers) / frame) {
        long at = start + headers + sample * frame;
        ranges.add(new ByteRanges.Range(from, at));
        from = at + header;
        headers += header;
      }
    }
    if (from > last) {
      throw new InputException(
          name,
          "it claims " + count(headers + trailing, "header or trailing byte") + ", more than fit",
          "Correct core:header_bytes and core:trailing_bytes, or find the whole data file.");
    }
    ranges.add(new ByteRanges.Range(from, last));
    return ranges;
  }

  private void addSegments(List<JsonNode> captures, CaptureLayout layout) {
    long length = layout.payloadBytes.orElse(Long.MAX_VALUE) / layout.frameBytes();
    long first = firstIndex();
    List<Segment> segments = new ArrayList<>();
    for (JsonNode capture : captures) {
      long start = statedStart(capture) - first;
      if (start >= length && !segments.isEmpty()) {
        warnings.add("the data ends before the capture at sample " + start + " begins");
        break;
      }
      Optional<Double> frequency =
          number(capture, "core:frequency").or(() -> number(global, "core:frequency"));
      segments.add(
          new Segment(
              start,
              frequency.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
              time(capture)));
    }
    Segment opening = segments.get(0);
    layout.join(segments);
    layout.frequency = opening.frequency().stream().boxed().findFirst().orElse(null);
    layout.start = opening.time().orElse(null);
    if (opening.start() > 0) {
      double lead = layout.rate == null ? Double.NaN : opening.start() / layout.rate;
      layout.start =
          opening
              .time()
              .filter(t -> lead < 1e9)
              .map(t -> t.minusNanos(Math.round(lead * 1e9)))
              .orElse(null);
    }
  }

  private Optional<Instant> time(JsonNode capture) {
    Optional<String> text = text(capture, "core:datetime");
    try {
      return text.map(t -> t.strip().toUpperCase(Locale.ROOT).replace(' ', 'T'))
          .map(
              t ->
                  t.replaceFirst("(\\.\\d{9})\\d+", "$1")
                      .replaceFirst("([+-]\\d\\d):?(\\d\\d)Z?$", "$1:$2"))
          .map(t -> t.matches(".*(Z|[+-]\\d\\d:\\d\\d)") ? t : t + "Z")
          .map(t -> OffsetDateTime.parse(t).toInstant());
    } catch (DateTimeException e) {
      if (warnings.stream().noneMatch(warning -> warning.startsWith("core:datetime"))) {
        warnings.add("core:datetime " + quote(text.orElse("")) + " is not a time, and is ignored");
      }
      return Optional.empty();
    }
  }

  private static Optional<String> text(JsonNode object, String key) {
    JsonNode node = object.path(key);
    return node.isValueNode() && !node.isNull() && !node.asText().isBlank()
        ? Optional.of(node.asText())
        : Optional.empty();
  }

  /** Reads a number, also from a string. */
  private Optional<Double> number(JsonNode object, String key) {
    return text(object, key)
        .map(
            text -> {
              double value = object.path(key).asDouble(Double.NaN);
              if (!Double.isFinite(value) || object.path(key).isBoolean()) {
                throw new InputException(name, key, quote(text) + " is not a number", REMEDY);
              }
              return value;
            });
  }

  private long whole(JsonNode object, String key, long most) {
    double value = number(object, key).orElse(0.0);
    if (value < 0 || value > (double) most || value != Math.rint(value)) {
      throw new InputException(
          name,
          key,
          quote(object.path(key).asText()) + " is not a whole number from 0 to " + most,
          REMEDY);
    }
    return object.path(key).isIntegralNumber() ? object.path(key).asLong() : (long) value;
  }
}
