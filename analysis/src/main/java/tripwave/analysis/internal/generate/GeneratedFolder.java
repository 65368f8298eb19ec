package tripwave.analysis.internal.generate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tripwave.io.InputException;
import tripwave.rtl.core.Core;
import tripwave.rtl.internal.kind.CoreKind;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.rtl.internal.kind.Size;

/**
 * A folder that cores were generated into. Each core's FuseSoC file says what was written, and how.
 */
public record GeneratedFolder(Path path) {
  /** What the first lines of every generated file have before the command. */
  public static final String MADE_BY = "Made by: tripwave generate ";

  private static final Pattern FLAG = Pattern.compile(" --([a-z-]+)(?: ([^- ]\\S*))?");
  private static final Pattern LISTED = Pattern.compile("(?m)^      - ((?:bench/)?\\w+\\.\\w+)$");
  private static final int MOST_BYTES = 1 << 20;

  /** Returns the files that were last written under a name. */
  Set<String> filesOf(String name) {
    return manifest(path.resolve(name + ".core")).stream()
        .flatMap(text -> LISTED.matcher(text).results())
        .map(found -> found.group(1))
        .filter(file -> file.replace("bench/", "").startsWith(name))
        .collect(Collectors.toSet());
  }

  /** Returns the files of the folder's cores that have other names. */
  Set<String> filesOfOthers(String name) {
    return names().stream()
        .filter(other -> !other.equals(name))
        .flatMap(other -> filesOf(other).stream())
        .collect(Collectors.toSet());
  }

  /** Returns the core in a folder, or the one that a FuseSoC file describes. */
  public static Core coreAt(Path place) {
    Path file = place;
    if (Files.isDirectory(place)) {
      List<String> names = new GeneratedFolder(place).names();
      if (names.size() > 1) {
        throw new InputException(
            place,
            "it holds several cores: " + String.join(", ", names),
            "Give the .core file of one.");
      }
      file = place.resolve(names.isEmpty() ? "" : names.get(0) + ".core");
    }
    String text =
        manifest(file)
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "there is no generated core here",
                        "Give a folder that `tripwave generate` wrote."));
    String command =
        text.substring(text.indexOf(MADE_BY) + MADE_BY.length()).lines().findFirst().orElse("");
    CoreKind kind = CoreKinds.named(command.replaceAll(" .*", ""));
    Map<String, Integer> given = new HashMap<>();
    for (MatchResult flag : FLAG.matcher(command).results().toList()) {
      for (Size size : kind.sizes()) {
        if (size.name().equalsIgnoreCase(flag.group(1).replace("-", ""))) {
          String value = Objects.toString(flag.group(2), "1");
          given.put(
              size.name(),
              value.matches("\\d{1,9}")
                  ? Integer.parseInt(value)
                  : Math.max(0, size.words().indexOf(value)));
        }
      }
    }
    return kind.core(given);
  }

  private List<String> names() {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (java.util.stream.Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> file.toString().endsWith(".core") && manifest(file).isPresent())
          .map(file -> file.getFileName().toString().replaceAll("\\.core$", ""))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.reading(path, e);
    }
  }

  private static Optional<String> manifest(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(
              new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8).replace("\r", ""))
          .filter(text -> text.contains("# " + MADE_BY));
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }
}
