package tripwave.io.internal.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.Json;
import tripwave.io.internal.PeekStream;

/**
 * Presents JSON as rows: a series of the Turing Change Point Dataset, an object of arrays, an array
 * of numbers, arrays or objects, or JSON Lines. Arrays and lines are streamed.
 */
public final class JsonRows extends RowStream {
  private static final int HEAD_BYTES = 1024;

  /** An object is read whole, and takes up to this many times its text. */
  private static final long MOST_HELD = Runtime.getRuntime().maxMemory() / 20;

  private static final Pattern START =
      Pattern.compile(
          "\\s*(\\{\\s*(\"|$)|\\[\\s*([\\[{\\]\"]|[-+.\\w]+\\s*([,\\]]\\s*([-+.\\w\"]|$)|$)))");

  /** Comment lines and a Markdown fence, as above JSON that was pasted from somewhere. */
  private static final Pattern PREAMBLE =
      Pattern.compile("(?:\\s*+(?:```|//|#).*+)*+", Pattern.UNIX_LINES);

  private final String file;
  private final JsonParser parser;
  private Iterator<List<String>> ready = List.<List<String>>of().iterator();
  private List<String> keys = List.of();
  private boolean begun;
  private long held;

  public JsonRows(String file, PeekStream in) throws IOException {
    super(in);
    this.file = file;
    String preamble = preambleOf(new String(in.peek(2, HEAD_BYTES), ISO_8859_1));
    in.skipNBytes(preamble.length());
    // Its line ends stay, so that an error names the right line.
    var lineEnds = new ByteArrayInputStream(preamble.replaceAll("[^\n]", "").getBytes(UTF_8));
    parser =
        Json.MAPPER.createParser(
            new SequenceInputStream(
                lineEnds,
                new BlockStream(in) {
                  @Override
                  public int read(byte[] buffer, int offset, int length) throws IOException {
                    int count = source.read(buffer, offset, length);
                    held += count;
                    if (held > MOST_HELD) {
                      throw new InputException(
                          file,
                          "has one JSON value of more than "
                              + (MOST_HELD >> 20)
                              + " MB, which is all that this heap can hold",
                          "Export it as CSV or JSON Lines.");
                    }
                    return count;
                  }
                }));
  }

  public static boolean begins(PeekStream in) throws IOException {
    String head = new String(in.peek(2, HEAD_BYTES), ISO_8859_1);
    return START.matcher(head.substring(preambleOf(head).length())).lookingAt();
  }

  private static String preambleOf(String head) {
    Matcher found = PREAMBLE.matcher(head);
    return found.lookingAt() ? found.group() : "";
  }

  @Override
  protected @Nullable List<String> nextRow() throws IOException {
    try {
      while (!ready.hasNext()) {
        JsonToken token = parser.nextToken();
        if (token == null) {
          return null;
        }
        boolean outer = token == JsonToken.START_ARRAY && !begun;
        begun = true;
        if (!outer && token != JsonToken.END_ARRAY) {
          boolean top = parser.getParsingContext().getNestingDepth() == 1 && token.isStructStart();
          held = 0;
          ready = rowsOf(Json.MAPPER.readTree(parser), top);
        }
      }
      return ready.next();
    } catch (JsonProcessingException e) {
      if (parser.getParsingContext().inRoot()
          && String.valueOf(e.getOriginalMessage()).contains("('`'")) {
        return null;
      }
      throw Json.malformed(file, e);
    }
  }

  private Iterator<List<String>> rowsOf(@Nullable JsonNode node, boolean top) {
    if (node == null || !node.isContainerNode()) {
      return List.of(List.of(text(node))).iterator();
    }
    if (node.isArray()) {
      return List.of(node.valueStream().map(JsonRows::text).toList()).iterator();
    }
    Optional<Stream<List<String>>> known =
        top && keys.isEmpty() ? JsonTables.of(node) : Optional.empty();
    if (known.isPresent()) {
      return known.get().iterator();
    }
    Map<String, JsonNode> columns = top && keys.isEmpty() ? columnsOf(node) : Map.of();
    if (!columns.isEmpty()) {
      int length = columns.values().stream().mapToInt(JsonNode::size).max().orElse(0);
      return IntStream.range(-1, length)
          .mapToObj(
              n ->
                  n < 0
                      ? List.copyOf(columns.keySet())
                      : columns.values().stream().map(column -> text(column.get(n))).toList())
          .iterator();
    }
    List<List<String>> rows = new ArrayList<>();
    if (keys.isEmpty()) {
      keys = node.propertyStream().map(Map.Entry::getKey).toList();
      rows.add(keys);
    }
    rows.add(keys.stream().map(key -> text(node.get(key))).toList());
    return rows.iterator();
  }

  private static Map<String, JsonNode> columnsOf(JsonNode object) {
    Map<String, JsonNode> columns = new LinkedHashMap<>();
    if (object.path("series").path(0).path("raw").isArray()) {
      if (object.path("time").path("raw").isArray()) {
        columns.put("time", object.path("time").path("raw"));
      }
      for (JsonNode series : object.path("series")) {
        String label = series.path("label").asText("");
        boolean usable = !label.isBlank() && !columns.containsKey(label);
        columns.put(usable ? label : "series " + columns.size(), series.path("raw"));
      }
      return columns;
    }
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      JsonNode list = member.getValue();
      if (list.path(0).isObject()) {
        for (Map.Entry<String, JsonNode> field : list.path(0).properties()) {
          var column = Json.MAPPER.createArrayNode();
          list.forEach(row -> column.add(row.get(field.getKey())));
          columns.put(field.getKey(), column);
        }
      } else if (list.isArray() && list.size() > 1) {
        columns.put(member.getKey(), list);
      }
    }
    return columns;
  }

  static String text(@Nullable JsonNode node) {
    return node == null || node.isContainerNode() ? "null" : node.asText();
  }
}
