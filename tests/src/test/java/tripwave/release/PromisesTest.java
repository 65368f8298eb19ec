package tripwave.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.support.Cli;
import tripwave.support.Shared;

/**
 * Whatever a release offered is still there: the {@link JavaApi}, flags, JSON keys, CSV columns,
 * ports and register offsets. At a release, {@code -Dtripwave.release=true} adds what is new to the
 * list.
 */
class PromisesTest {
  private static final Path RELEASED = Shared.root().resolve("tests/released.txt");

  @Test
  void nothingThatWasReleasedIsGone() throws IOException {
    Set<String> offered = new TreeSet<>();
    offered.addAll(JavaApi.lines());
    addFlags(offered);
    addHardware(offered);
    addKeys(offered);
    assertThat(Files.readAllLines(RELEASED).stream().filter(line -> !offered.contains(line)))
        .isEmpty();
    if (Boolean.getBoolean("tripwave.release")) {
      Files.write(RELEASED, offered);
    }
  }

  interface Before extends AutoCloseable {
    void old();

    @Override
    default void close() {}
  }

  interface Harmless extends Before {
    default void added() {}
  }

  interface Demanding extends Before {
    void added();
  }

  @Test
  void aNewAbstractMethodShowsAndADefaultOneDoesNot() {
    assertThat(JavaApi.lines(Before.class)).anyMatch(line -> line.endsWith("is a AutoCloseable"));
    assertThat(JavaApi.lines(Before.class)).anyMatch(line -> line.endsWith("for: old()"));
    assertThat(JavaApi.lines(Harmless.class)).anyMatch(line -> line.endsWith("for: old()"));
    assertThat(JavaApi.lines(Demanding.class)).noneMatch(line -> line.endsWith("for: old()"));
  }

  private static void addFlags(Set<String> offered) {
    for (String command : found("(?m)^  ([a-z]+)  ", Cli.run("--help").out())) {
      found("(?m)^ {2,6}((?:-[\\w-]+, )*-[\\w-]+)", Cli.run(command, "--help").out()).stream()
          .flatMap(names -> Stream.of(names.split(", ", -1)))
          .forEach(flag -> offered.add("tripwave " + command + " " + flag));
    }
  }

  /** {@link ReleasedOutputsTest} shows that the commands still give what is recorded. */
  private static void addKeys(Set<String> offered) throws IOException {
    for (Path file : Transcript.files()) {
      Transcript.read(file).forEach(transcript -> offered.addAll(transcript.keys()));
    }
  }

  private static void addHardware(Set<String> offered) throws IOException {
    for (String core : CoreKinds.names()) {
      String stem = Shared.root() + "/hdl/" + core + "/tw_" + core;
      for (String suffix : List.of("", "_axil")) {
        found(
                "(?m)^  ((?:in|out)put [^,/\\n]*\\w)",
                Files.readString(Path.of(stem + suffix + ".v")))
            .stream()
            // Whether an output is a register cannot be seen from outside.
            .map(port -> port.replaceAll(" +", " ").replace("output reg", "output wire"))
            .forEach(port -> offered.add("tw_" + core + suffix + ": " + port));
      }
      offered.addAll(
          found("(TW_\\w+_OFFSET 0x\\w+)", Files.readString(Path.of(stem + "_registers.h"))));
    }
  }

  private static List<String> found(String regex, String text) {
    List<String> all =
        Pattern.compile(regex).matcher(text).results().map(one -> one.group(1)).toList();
    assertThat(all).as(regex).isNotEmpty();
    return all;
  }
}
