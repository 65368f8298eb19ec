package tripwave.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.detect.Child;
import tripwave.support.Programs;
import tripwave.support.Shared;

/** The manual's commands run, and what it quotes and links to exists. */
class DocsTest {
  /** A block marked {@code sh manual} needs a board, runs long, or is a test itself. */
  private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\n(.*?)^```");

  private static final Pattern QUOTE =
      Pattern.compile("(?ms)^<!-- from (\\S+) -->\n+```\\w+\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shared.root().resolve("docs"))) {
      Stream<String> names = docs.map(page -> "docs/" + page.getFileName()).sorted();
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md"),
              names.filter(name -> name.endsWith(".md")))
          .toList();
    }
  }

  static List<String> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !find(COMMANDS, page).isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void itsCommandsSucceedInOrder(String page, @TempDir Path folder) throws Exception {
    String script = find(COMMANDS, page).stream().map(block -> block.group(1)).collect(joining());
    for (String shipped : List.of("examples", "hdl")) {
      Files.createSymbolicLink(folder.resolve(shipped), Shared.root().resolve(shipped));
    }
    String java =
        Child.builder(List.of("-XX:TieredStopAtLevel=1")).command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("tripwave"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Programs.run(folder, "bash", "-euxo", "pipefail", "-c", script);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsQuotesAreInTheSource(String page) {
    for (MatchResult quote : find(QUOTE, page)) {
      assertThat(squeezed(text(quote.group(1)))).contains(squeezed(quote.group(2)));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(String page) {
    for (MatchResult link : find(LINK, page)) {
      Path here = Shared.root().resolve(page);
      Path target = link.group(1).isEmpty() ? here : here.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(text(target.toString()).lines().filter(line -> line.startsWith("#")))
            .as(link.group())
            .map(DocsTest::anchorOf)
            .contains(link.group(2));
      }
    }
  }

  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-');
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static List<MatchResult> find(Pattern pattern, String page) {
    return pattern.matcher(text(page)).results().toList();
  }

  private static String text(String file) {
    try {
      return Files.readString(Shared.root().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
