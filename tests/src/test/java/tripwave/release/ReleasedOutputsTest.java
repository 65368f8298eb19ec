package tripwave.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.support.Cli;
import tripwave.support.Shared;

/**
 * Each command still gives what its {@link Transcript} records. After a deliberate change, {@code
 * -Dtripwave.record=text} records the text for people again, and {@code =all} records everything.
 */
class ReleasedOutputsTest {
  private static final String RECORD = System.getProperty("tripwave.record", "");
  private static final int MOST_ROWS = 12;

  @TempDir static Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    PinnedInputs.write(Files.createDirectory(folder.resolve("in")));
    Files.createDirectory(folder.resolve("out"));
  }

  @ParameterizedTest
  @MethodSource("tripwave.release.Transcript#files")
  void outputsHaveLostNothing(Path file) throws IOException {
    List<String> faults = new ArrayList<>();
    List<Transcript> kept = new ArrayList<>();
    for (Transcript recorded : Transcript.read(file)) {
      kept.add(recorded);
      if (!recorded.isRun()) {
        faults.addAll(unspelled(recorded));
        continue;
      }
      Transcript actual = run(recorded);
      if (RECORD.equals("all") || (RECORD.equals("text") && !recorded.varies())) {
        recorded.outputs().putAll(RECORD.equals("all") ? actual.outputs() : textOf(actual));
      }
      faults(recorded, actual).forEach(fault -> faults.add(recorded.line() + "\n  " + fault));
    }
    if (!RECORD.isEmpty()) {
      Transcript.write(file, kept);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void anAdditionPassesAndALossOrAChangeDoesNot() {
    List<String> json = List.of("{\"type\":\"event\",\"start\":4000000}");
    String added = "{\"type\":\"event\",\"start\":4000000,\"what\":1}";
    assertThat(Likeness.faults("--json", json, List.of("{\"type\":\"new\"}", added))).isEmpty();
    assertThat(Likeness.faults("--json", json, List.of(added, added))).hasSize(1);
    assertThat(Likeness.faults("--json", json, List.of(added.replace("start", "s")))).hasSize(1);
    assertThat(Likeness.faults("--json", json, List.of(added.replace("0,", "1,")))).hasSize(1);
    List<String> csv = List.of("a,b", "1,2.5");
    assertThat(Likeness.faults("--csv", csv, List.of("a,b,c", "1,2.5,x"))).isEmpty();
    assertThat(Likeness.faults("--csv", csv, List.of("a,b", "1,2.6"))).hasSize(1);
    assertThat(Likeness.faults("text", csv, List.of("1,2.5", "a,b"))).hasSize(1);
  }

  private static List<String> unspelled(Transcript recorded) throws IOException {
    StringBuilder source = new StringBuilder();
    for (String module : List.of("cli", "analysis")) {
      try (Stream<Path> files = Files.walk(Shared.root().resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          source.append(Files.readString(file));
        }
      }
    }
    return recorded.keys().stream()
        .filter(key -> source.indexOf('"' + key.replaceAll(".*[ .]", "") + '"') < 0)
        .map(key -> "lost " + key)
        .toList();
  }

  private static Map<String, List<String>> textOf(Transcript transcript) {
    return Map.of(Transcript.TEXT, transcript.outputs().get(Transcript.TEXT));
  }

  private static List<String> faults(Transcript recorded, Transcript actual) {
    assertThat(recorded.outputs()).as("the record of " + recorded.line()).isNotEmpty();
    List<String> faults = new ArrayList<>();
    if (recorded.varies()) {
      recorded.keys().stream()
          .filter(key -> !actual.keys().contains(key))
          .forEach(key -> faults.add("lost " + key));
    } else {
      recorded
          .outputs()
          .forEach(
              (name, lines) ->
                  Likeness.faults(name, lines, actual.outputs().get(name))
                      .forEach(fault -> faults.add(name + ": " + fault)));
    }
    return faults;
  }

  private static Transcript run(Transcript recorded) throws IOException {
    List<String> words = recorded.words();
    Map<String, List<String>> outputs = new LinkedHashMap<>();
    if (!recorded.varies()) {
      Cli text = run(words);
      outputs.put(Transcript.TEXT, lines(text.out() + text.err()));
    }
    List<String> asJson = Stream.concat(words.stream(), Stream.of(Transcript.JSON)).toList();
    outputs.put(Transcript.JSON, lines(run(asJson).out()));
    for (int n = 1; n < words.size(); n++) {
      String word = words.get(n);
      if (word.matches("out/.*\\.(csv|json|sigmf-meta)") && !words.get(n - 1).equals("--profile")) {
        String text = Files.readString(folder.resolve(word));
        outputs.put(
            words.get(n - 1),
            word.endsWith(".csv") ? thinned(lines(text)) : lines(Likeness.parse(text).toString()));
      }
    }
    return new Transcript(recorded.line(), outputs);
  }

  /** A word such as {@code <in/load.csv} is standard input. */
  private static Cli run(List<String> words) throws IOException {
    byte[] input = {};
    List<Object> arguments = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("<")) {
        input = Files.readAllBytes(folder.resolve(word.substring(1)));
      } else {
        arguments.add(word.matches("(in|out)/.*") ? folder.resolve(word) : word);
      }
    }
    return Cli.runWithInput(new ByteArrayInputStream(input), arguments.toArray()).succeeded();
  }

  private static List<String> lines(String text) {
    return text.replace(folder + "/", "").lines().filter(line -> !line.isBlank()).toList();
  }

  /** Keeps the header and evenly spaced rows to the last, so that a lost row moves them. */
  private static List<String> thinned(List<String> rows) {
    int kept = Math.min(MOST_ROWS, rows.size() - 1);
    return IntStream.rangeClosed(0, kept)
        .mapToObj(n -> rows.get(n == 0 ? 0 : n * (rows.size() - 1) / kept))
        .toList();
  }
}
