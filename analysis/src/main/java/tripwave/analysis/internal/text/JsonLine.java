package tripwave.analysis.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object with keys in the order they were put.
 *
 * <p>Values are numbers, booleans, arrays, iterables, maps and other objects of this class. An enum
 * is written in lower case and anything else as its {@code toString}. A number that is not finite
 * becomes {@code null}, and a whole one has no fraction.
 */
public final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  private JsonLine() {}

  /** An object with no keys, to nest in a line. */
  public static JsonLine object() {
    return new JsonLine();
  }

  /** A line of the given {@code type}. */
  public static JsonLine of(String type) {
    return object().put("type", type);
  }

  /** The first line of a run; its {@code settings} go in with {@link #put}. */
  public static JsonLine run(String command, String engine) {
    return of("run").put("command", command).put("engine", engine);
  }

  /** A final finding; {@code end} is exclusive. */
  public static JsonLine event(long start, long end) {
    return of("event").put("start", start).put("end", end);
  }

  /** The last line of a run. */
  public static JsonLine summary() {
    return of("summary");
  }

  /** Adds a key, unless the value is null. */
  public JsonLine put(String key, @Nullable Object value) {
    if (value != null) {
      fields.put(key, value);
    }
    return this;
  }

  /** Tells whether this is the last line of a run. */
  public boolean isSummary() {
    return "summary".equals(fields.get("type"));
  }

  /** The JSON text, on one line. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Number number) {
      writeNumber(json, number);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof JsonLine nested) {
      write(json, nested.fields);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value.getClass().isArray()) {
      json.writeStartArray();
      for (int i = 0; i < Array.getLength(value); i++) {
        write(json, Array.get(value, i));
      }
      json.writeEndArray();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name().toLowerCase(Locale.ROOT));
    } else {
      json.writeString(value.toString());
    }
  }

  private static void writeNumber(JsonGenerator json, Number number) throws IOException {
    double real = number.doubleValue();
    if (!Double.isFinite(real)) {
      json.writeNull();
    } else if (real == Math.rint(real) && Math.abs(real) < 0x1p53) {
      json.writeNumber(number.longValue());
    } else {
      json.writeNumber(number.toString());
    }
  }
}
