package tripwave.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.analysis.Outliers;
import tripwave.cli.console.FlagNames;
import tripwave.model.SettingException;
import tripwave.support.Cli;
import tripwave.support.Programs;
import tripwave.support.Shared;

/** Each program in docs/library.md prints its command's findings, with no simulator to load. */
class LibraryPageTest {
  private static final Pattern PROGRAM =
      Pattern.compile("(?ms)^`([^`\n]+)`:\n\n```java\n(.*?)^```");

  @TempDir static Path folder;

  @BeforeAll
  static void writeSamples() {
    Cli.run("demo", "samples", "-o", folder.resolve("tripwave-demo")).succeeded();
  }

  static List<Arguments> programs() throws IOException {
    List<MatchResult> found =
        PROGRAM
            .matcher(Files.readString(Shared.root().resolve("docs/library.md")))
            .results()
            .toList();
    assertThat(found).hasSize(5);
    return found.stream().map(program -> Arguments.of(program.group(1), program.group(2))).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void aProgramGivesWhatItsCommandGives(String command, String source, @TempDir Path scratch)
      throws Exception {
    assertThat(source.lines()).hasSizeLessThan(10);
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.matches(
                        ".*[/-](cli|report|sim|rtl-gen|host-driver|protocol|tests)/target/.*"))
            .collect(Collectors.joining(File.pathSeparator));
    String printed =
        Programs.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            libraries,
            Files.writeString(scratch.resolve("Program.java"), source));
    Object[] words =
        Stream.of((command + " --json").split(" "))
            .map(word -> word.startsWith("tripwave-demo") ? folder.resolve(word) : word)
            .toArray();
    List<String> lines = Cli.run(words).succeeded().out().lines().toList();
    assertThat(printed.lines())
        .isNotEmpty()
        .containsExactlyElementsOf(lines.subList(1, lines.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "changes, load.csv, event",
    "predict, band.csv, sub_band",
    "fuse, receiver0.sigmf-meta, event",
    "outliers, load.csv, event"
  })
  void theCsvHasARowForEachFindingWithItsKeys(
      String command, String file, String type, @TempDir Path scratch) throws IOException {
    Path csv = scratch.resolve("found.csv");
    Path input = folder.resolve("tripwave-demo").resolve(file);
    List<JsonNode> findings =
        Cli.run(command, input, "--csv", csv, "--json").succeeded().json(type);
    List<CSVRecord> rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Files.readString(csv)))
            .getRecords();
    assertThat(rows).isNotEmpty().hasSameSizeAs(findings);
    for (int n = 0; n < rows.size(); n++) {
      for (Map.Entry<String, JsonNode> field : findings.get(n).properties()) {
        if (field.getValue().isNumber()) {
          assertThat(Double.parseDouble(rows.get(n).get(field.getKey())))
              .as(field.getKey())
              .isCloseTo(field.getValue().asDouble(), within(1e-6));
        }
      }
    }
    if (!file.endsWith("-meta")) {
      Cli.run(command, input, "--csv", input).refused(file);
    }
  }

  @Test
  void aMessageNamesTheSettingAndTheCommandItsFlag() {
    String file = folder.resolve("tripwave-demo/load.csv").toString();
    assertThatThrownBy(() -> new Outliers().channelWidth(1e5).run(file))
        .isInstanceOf(SettingException.class)
        .hasMessageStartingWith("`channelWidth` measures");
    Cli.run("outliers", file, "--channel-width", "100k").refused("--channel-width measures");
  }

  /** A setting that the command line did not know would reach the user in backticks. */
  @Test
  void everySettingInAMessageHasAFlag() throws IOException {
    Pattern setting = Pattern.compile("`\\w+`(?: true| false)?|Settings\\.\\w+\\(\\s*\"(\\w+)\"");
    for (String module : List.of("analysis", "signal-io", "golden-model", "host-driver")) {
      try (Stream<Path> files = Files.walk(Shared.root().resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          setting
              .matcher(Files.readString(file))
              .results()
              .map(found -> found.group(1) == null ? found.group() : "`" + found.group(1) + "`")
              .forEach(name -> assertThat(FlagNames.in(name)).as("in " + file).startsWith("--"));
        }
      }
    }
  }
}
