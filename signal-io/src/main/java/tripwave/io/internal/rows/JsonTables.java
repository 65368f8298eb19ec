package tripwave.io.internal.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables that programs write as one JSON object: Prometheus's, InfluxDB's and those of pandas.
 */
final class JsonTables {
  private JsonTables() {}

  /** Returns the header and the rows, if the object is one of those. */
  static Optional<Stream<List<String>>> of(JsonNode root) {
    JsonNode prometheus = root.path("data").path("result");
    if (prometheus.path(0).has("metric")) {
      return Optional.of(prometheus(prometheus));
    } else if (root.path("results").path(0).path("series").path(0).path("columns").isArray()) {
      return Optional.of(
          influx(
              root.path("results")
                  .valueStream()
                  .flatMap(result -> result.path("series").valueStream())
                  .toList()));
    } else if (root.path("columns").isArray() && root.path("data").path(0).isArray()) {
      JsonNode data = root.path("data");
      return Optional.of(
          table(
              joined("index", texts(root.path("columns"))),
              IntStream.range(0, data.size())
                  .mapToObj(
                      n ->
                          joined(
                              root.has("index")
                                  ? JsonRows.text(root.path("index").get(n))
                                  : Integer.toString(n),
                              texts(data.get(n))))));
    } else if (root.path("schema").path("fields").isArray()
        && root.path("data").path(0).isObject()) {
      List<String> names = keys(root.path("data").get(0));
      return Optional.of(
          table(
              names,
              root.path("data")
                  .valueStream()
                  .map(row -> names.stream().map(name -> JsonRows.text(row.get(name))).toList())));
    }
    return frame(root);
  }

  private static Stream<List<String>> prometheus(JsonNode results) {
    return table(
        List.of("time", "series", results.get(0).path("metric").path("__name__").asText("value")),
        results
            .valueStream()
            .flatMap(
                series -> {
                  String label = labels(series.path("metric"));
                  return (series.has("values")
                          ? series.path("values").valueStream()
                          : Stream.of(series.path("value")))
                      .map(
                          point ->
                              List.of(
                                  JsonRows.text(point.get(0)), label, JsonRows.text(point.get(1))));
                }));
  }

  private static Stream<List<String>> influx(List<JsonNode> all) {
    List<String> names =
        all.stream().flatMap(series -> texts(series.path("columns")).stream()).distinct().toList();
    return table(
        joined("series", names),
        all.stream()
            .flatMap(
                series -> {
                  String label =
                      (series.path("name").asText("series") + " " + labels(series.path("tags")))
                          .strip();
                  List<String> own = texts(series.path("columns"));
                  return series
                      .path("values")
                      .valueStream()
                      .map(
                          row ->
                              joined(
                                  label,
                                  names.stream()
                                      .map(name -> JsonRows.text(row.get(own.indexOf(name))))
                                      .toList()));
                }));
  }

  /**
   * An object of objects is by column, unless its own keys are the index, which is the longer side.
   */
  private static Optional<Stream<List<String>>> frame(JsonNode root) {
    List<String> outer = keys(root);
    if (outer.size() > 1
        && outer.stream().allMatch(JsonTables::isIndex)
        && root.valueStream().allMatch(JsonNode::isValueNode)
        && outer.size() >= 8) {
      return Optional.of(
          table(
              List.of("index", "value"),
              outer.stream().map(key -> List.of(key, JsonRows.text(root.get(key))))));
    } else if (outer.isEmpty() || !root.valueStream().allMatch(JsonNode::isObject)) {
      return Optional.empty();
    }
    List<String> inner =
        root.valueStream().flatMap(member -> keys(member).stream()).distinct().toList();
    boolean byRow = outer.size() > inner.size();
    List<String> index = byRow ? outer : inner;
    List<String> names = byRow ? inner : outer;
    if (!index.stream().allMatch(JsonTables::isIndex)) {
      return Optional.empty();
    }
    return Optional.of(
        table(
            joined("index", names),
            index.stream()
                .map(
                    row ->
                        joined(
                            row,
                            names.stream()
                                .map(
                                    name ->
                                        JsonRows.text(
                                            byRow
                                                ? root.path(row).get(name)
                                                : root.path(name).get(row)))
                                .toList()))));
  }

  private static boolean isIndex(String key) {
    return !key.isEmpty() && Character.isDigit(key.charAt(0));
  }

  private static String labels(JsonNode tags) {
    return tags.propertyStream()
        .map(
            tag ->
                tag.getKey().equals("__name__")
                    ? tag.getValue().asText()
                    : tag.getKey() + "=" + tag.getValue().asText())
        .collect(Collectors.joining(" "));
  }

  private static Stream<List<String>> table(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows);
  }

  private static List<String> keys(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonRows::text).toList();
  }

  private static List<String> joined(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
