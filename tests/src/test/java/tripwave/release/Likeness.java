package tripwave.release;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says how an output falls short of a recorded one. It may have gained lines of text, types of JSON
 * line, keys, and columns at the right.
 */
final class Likeness {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** The last digits of a logarithm depend on the processor. */
  private static final double TOLERANCE = 1e-6;

  private Likeness() {}

  static List<String> faults(String output, List<String> recorded, List<String> actual) {
    List<String> faults = new ArrayList<>();
    if (output.equals(Transcript.TEXT)) {
      compareText(recorded, actual, faults);
    } else if (isJson(recorded)) {
      List<JsonNode> old = parse(recorded);
      Set<JsonNode> types = old.stream().map(line -> line.path("type")).collect(toSet());
      List<JsonNode> now =
          parse(actual).stream().filter(line -> types.contains(line.path("type"))).toList();
      compare("line", MAPPER.valueToTree(old), MAPPER.valueToTree(now), faults);
    } else {
      int columns = recorded.get(0).split(",", -1).length;
      compare("row", cells(recorded, columns), cells(actual, columns), faults);
    }
    return faults;
  }

  static boolean isJson(List<String> lines) {
    return lines.get(0).startsWith("{");
  }

  static List<JsonNode> parse(List<String> lines) {
    return lines.stream().map(Likeness::parse).toList();
  }

  static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + text, e);
    }
  }

  private static void compareText(List<String> recorded, List<String> actual, List<String> faults) {
    List<String> rest = actual;
    for (String line : recorded) {
      int at = rest.indexOf(line);
      if (at < 0) {
        faults.add("lost the line '" + line + "' from:\n" + String.join("\n", actual));
        return;
      }
      rest = rest.subList(at + 1, rest.size());
    }
  }

  private static JsonNode cells(List<String> rows, int columns) {
    List<List<Object>> table = new ArrayList<>();
    for (String row : rows) {
      List<Object> cells = new ArrayList<>();
      for (String cell : row.split(",", -1)) {
        cells.add(cell.matches("-?[\\d.]+([eE]-?\\d+)?") ? Double.valueOf(cell) : cell);
      }
      table.add(cells.subList(0, Math.min(columns, cells.size())));
    }
    return MAPPER.valueToTree(table);
  }

  private static void compare(String place, JsonNode old, JsonNode now, List<String> faults) {
    if (old.isObject() && now.isObject()) {
      for (Map.Entry<String, JsonNode> field : old.properties()) {
        compare(place + "." + field.getKey(), field.getValue(), now.path(field.getKey()), faults);
      }
    } else if (old.isArray() && now.isArray() && old.size() == now.size()) {
      for (int n = 0; n < old.size(); n++) {
        compare(place + "[" + n + "]", old.get(n), now.get(n), faults);
      }
    } else if (!old.equals(now) && !isNear(old, now)) {
      faults.add(place + " was " + old + ", and is " + (now.isMissingNode() ? "gone" : now));
    }
  }

  private static boolean isNear(JsonNode old, JsonNode now) {
    return old.isNumber()
        && now.isNumber()
        && !(old.isIntegralNumber() && now.isIntegralNumber())
        && Math.abs(old.asDouble() - now.asDouble())
            <= TOLERANCE * (Math.abs(old.asDouble()) + TOLERANCE);
  }
}
