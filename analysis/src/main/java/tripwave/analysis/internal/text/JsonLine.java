package tripwave.analysis.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Fields;

/**
 * A JSON object with keys in the order they were put.
 *
 * <p>Values are numbers, booleans, arrays, iterables, maps and {@link Fields}. An enum is written
 * in lower case and anything else as its {@code toString}. A number that is not finite becomes
 * {@code null}, and a whole one has no fraction.
 */
public final class JsonLine implements Fields {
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
  public static JsonLine run(String command, Object engine) {
    return of("run").put("command", command).put("engine", engine);
  }

  /** The last line of a run. */
  public static JsonLine summary() {
    return of("summary");
  }

  /** Adds a key, unless the value is null. */
  public JsonLine put(String key, @Nullable Object value) {
    if (value != null) {
      fields.put(key, plain(value));
    }
    return this;
  }

  /** As {@link #put}, where "busy.mean" is the key "mean" of an object "busy". */
  public void putNested(String path, @Nullable Object value) {
    int dot = path.indexOf('.');
    if (dot < 0 || value == null) {
      put(path, value);
      return;
    }
    Map<Object, Object> nested = new LinkedHashMap<>();
    if (fields.get(path.substring(0, dot)) instanceof Map<?, ?> earlier) {
      nested.putAll(earlier);
    }
    nested.put(path.substring(dot + 1), value);
    put(path.substring(0, dot), nested);
  }

  /** Adds every key of another object. */
  public JsonLine putAll(Fields other) {
    fields.putAll(other.values());
    return this;
  }

  @Override
  public Map<String, Object> values() {
    return Collections.unmodifiableMap(fields);
  }

  /** Returns a value as {@link Fields} promises it: a number, a boolean, text, a list or a map. */
  public static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    } else if (value instanceof Fields nested) {
      return nested.values();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, each) -> copy.put(String.valueOf(key), plain(each)));
      return Collections.unmodifiableMap(copy);
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      return StreamSupport.stream(items.spliterator(), false).map(JsonLine::plain).toList();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(n -> plain(Array.get(value, n)))
          .toList();
    }
    return value instanceof Enum<?> choice ? Units.name(choice) : value.toString();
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

    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();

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
