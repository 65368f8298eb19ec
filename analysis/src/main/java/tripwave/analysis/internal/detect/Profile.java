package tripwave.analysis.internal.detect;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.AtomicFile;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;

/** One method's section of a saved profile, with checked access to its keys. */
public final class Profile {
  private static final String FORMAT = "tripwave-profile";

  /** Version 2 adds the section "auto". A profile without one is still written as version 1. */
  private static final int VERSION = 2;

  private static final int MOST_BYTES = 16 << 20;
  private static final double RATE_TOLERANCE = 1e-3;
  private static final String REMEDY = "Make a profile with `saveProfile`.";

  /** People edit profiles. NaN is parsed so that the error can name its key. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final Path file;
  private final String method;
  private final JsonNode root;
  private final double gainChangeDb;

  private Profile(Path file, String method, JsonNode root, double gainChangeDb) {
    this.file = file;
    this.method = method;
    this.root = root;
    this.gainChangeDb = gainChangeDb;
  }

  /** Reads a file, before the input that it is for is known. */
  public static Profile read(Path file) {
    JsonNode root = parse(file);
    if (!root.path("format").asText().equals(FORMAT)) {
      throw new InputException(file, "this is not a tripwave profile", REMEDY);
    }
    int version = root.path("version").asInt();
    if (version < 1 || version > VERSION) {
      throw new InputException(
          file,
          "its version is " + root.get("version") + ", and this release reads 1 and " + VERSION,
          REMEDY);
    }
    return new Profile(file, version == 1 ? "kld" : "auto", root, 0);
  }

  /** Reads a method's section, for samples that come straight from the converter. */
  public static Profile atUnitGain(Path file, String method) {
    return read(file).section(method, Double.NaN, 0);
  }

  /** Returns the method that uses it when none is named. */
  String method() {
    return method;
  }

  /** A stream cannot be measured as a whole, so it takes the gain of a file in the same format. */
  CaptureHints completing(CaptureHints hints) {
    boolean same =
        hints.gain() == null
            && root.path("auto").path("format").asText().equals(String.valueOf(hints.format()));
    return same
        ? hints.withGainDb(Math.max(-1000, Math.min(1000, finite(file, root, "gain_db"))))
        : hints;
  }

  /** Returns another section of the same profile, if it has one. */
  public Optional<Profile> section(String name) {
    return root.path(name).isObject()
        ? Optional.of(new Profile(file, name, root, gainChangeDb))
        : Optional.empty();
  }

  /** Returns the section of a method, for use on a capture. */
  public Profile section(String method, Capture capture) {
    return section(method, capture.rate().orElse(Double.NaN), capture.gainDb());
  }

  private Profile section(String method, double rate, double gainDb) {
    if (!root.path(method).isObject()) {
      throw new InputException(file, "it has no settings for `method` " + method, REMEDY);
    }
    boolean rateKnown = root.hasNonNull("rate");
    double saved = rateKnown ? finite(file, root, "rate") : Double.NaN;

    if (Math.abs(saved / rate - 1) > RATE_TOLERANCE) {
      throw new InputException(
          file,
          "it was learned at " + Units.rate(saved) + ", and this input has " + Units.rate(rate),
          "Check `rate`, or leave out `profile` to learn afresh.");
    }
    return new Profile(file, method, root, gainDb - finite(file, root, "gain_db"));
  }

  /** Returns the sample rate that it was learned at, if that was known. */
  public OptionalDouble rate() {
    return root.hasNonNull("rate")
        ? OptionalDouble.of(finite(file, root, "rate"))
        : OptionalDouble.empty();
  }

  public static void write(Path file, JsonLine sections, Capture capture) {
    JsonLine root =
        JsonLine.object()
            .put("format", FORMAT)
            .put("version", sections.values().containsKey("auto") ? VERSION : 1)
            .put("rate", capture.rate().orElse(Double.NaN))
            .put("gain_db", capture.gainDb())
            .putAll(sections);
    try {
      String text = MAPPER.readTree(root.toString()).toPrettyString();
      AtomicFile.write(file, capture.files(), text + "\n");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns how much louder the same signal is in this input's words than in the profile's. */
  public double gainChangeDb() {
    return gainChangeDb;
  }

  /** Returns a key's value as it stands; a missing node if there is none. */
  public JsonNode get(String key) {
    return root.path(method).path(key);
  }

  /** Returns a number that must be there, and in range. */
  public double number(String key, double least, double most) {
    JsonNode value = get(key);
    if (!value.isNumber() || !(value.asDouble() >= least && value.asDouble() <= most)) {
      throw invalid(
          key,
          "a number from "
              + Units.number(least)
              + " to "
              + Units.number(most)
              + (value.isTextual() ? ", with no quotes" : ""));
    }
    return value.asDouble();
  }

  /** Returns a whole number that must be there, and in range. */
  public long whole(String key, long least, long most) {
    double value = number(key, (double) least, (double) most);
    if (value != Math.rint(value)) {
      throw invalid(key, "a whole number");
    }
    return (long) value;
  }

  /** Returns the error for a key whose value is not what is {@code expected}. */
  public InputException invalid(String key, String expected) {
    return new InputException(file, method + "." + key, "this must be " + expected, REMEDY);
  }

  private static double finite(Path file, JsonNode root, String key) {
    JsonNode value = root.path(key);
    if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
      throw new InputException(file, key, "this must be a number", REMEDY);
    }
    return value.asDouble();
  }

  private static JsonNode parse(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(file, "this is too large to be a profile", REMEDY);
      }
      return MAPPER.readTree(bytes);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      String place = where == null ? "as JSON" : "line " + where.getLineNr();
      throw new InputException(file, place, "this is not valid JSON", REMEDY);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }
}
