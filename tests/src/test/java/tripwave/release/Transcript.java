package tripwave.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tripwave.support.Shared;

/**
 * A command line, and what a release gave for it. In a file, a line that starts with {@code $} is a
 * command, and each line that starts with {@code >} heads one of its outputs: {@code text}, {@code
 * --json}, or the flag that wrote a file. A command that starts with {@code ~} has values that
 * depend on the machine, so only its keys count. One that starts with {@code ?} is not run, as it
 * needs a board, a router or a signal: the source must spell each of its keys.
 */
record Transcript(String line, Map<String, List<String>> outputs) {
  static final String TEXT = "text";
  static final String JSON = "--json";

  static List<Path> files() throws IOException {
    Path folder = Shared.root().resolve("tests/src/test/resources/tripwave/release/outputs");
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static List<Transcript> read(Path file) throws IOException {
    List<Transcript> all = new ArrayList<>();
    List<String> output = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.matches("[$~?] .*")) {
        all.add(new Transcript(line, new LinkedHashMap<>()));
      } else if (line.startsWith("> ")) {
        output = new ArrayList<>();
        all.get(all.size() - 1).outputs.put(line.substring(2), output);
      } else if (!line.isEmpty()) {
        output.add(line);
      }
    }
    return all;
  }

  static void write(Path file, List<Transcript> all) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Transcript one : all) {
      lines.addAll(lines.isEmpty() ? List.of(one.line) : List.of("", one.line));
      one.outputs.forEach(
          (name, output) -> {
            lines.add("> " + name);
            lines.addAll(output);
          });
    }
    Files.write(file, lines);
  }

  List<String> words() {
    return List.of(line.substring(2).split(" ", -1));
  }

  boolean varies() {
    return line.startsWith("~");
  }

  boolean isRun() {
    return !line.startsWith("?");
  }

  /** Returns its JSON keys and CSV columns, as {@code released.txt} lists them. */
  Set<String> keys() {
    Set<String> keys = new TreeSet<>();
    outputs.forEach(
        (name, lines) -> {
          String prefix = "tripwave " + words().get(0) + " " + name + ": ";
          if (Likeness.isJson(lines)) {
            for (JsonNode node : Likeness.parse(lines)) {
              addKeys(
                  keys, prefix + (node.has("type") ? node.get("type").asText() + "." : ""), node);
            }
          } else if (!name.equals(TEXT)) {
            Stream.of(lines.get(0).split(",", -1)).forEach(column -> keys.add(prefix + column));
          }
        });
    return keys;
  }

  private static void addKeys(Set<String> keys, String prefix, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> addKeys(keys, prefix, item));
    }
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      keys.add(prefix + field.getKey());
      addKeys(keys, prefix + field.getKey() + ".", field.getValue());
    }
  }
}
