package tripwave.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.support.Cli;
import tripwave.support.Lint;
import tripwave.support.Programs;
import tripwave.support.Shared;

/** What {@code generate} writes, as other people's tools see it. */
class HdlTest {
  private static final Path HDL = Shared.root().resolve("hdl");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.kind.CoreKinds#names")
  void theCommittedCopyIsFresh(String core) throws IOException {
    Cli.run("generate", core, "-o", folder).succeeded();
    assertThat(contents(HDL.resolve(core)).equals(contents(folder)))
        .as("hdl/%1$s is stale: rm -r hdl/%1$s && ./tripwave generate %1$s -o hdl/%1$s", core)
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.kind.CoreKinds#names")
  void fuseSocsLintTargetPasses(String core) throws Exception {
    Path fuseSoc = Programs.fromPyPi("fusesoc", "2.4.3").resolve("fusesoc");
    String name = "tripwave:cores:" + core;
    assertThat(Programs.run(folder, fuseSoc, "--cores-root", HDL, "run", "--target", "lint", name))
        .contains("verilator")
        .doesNotContain("%Warning");
  }

  @ParameterizedTest
  @CsvSource({
    "kld --sample-bits 8 --bins 4 --max-window 2 --max-period 2",
    "kld --sample-bits 11 --bins 63 --max-window 1000 --max-period 40000 --no-multipliers",
    "kld --lanes 2 --bins 5",
    "kld --lanes 4 --sample-bits 8 --max-window 255 --no-multipliers",
    "ica --sample-bits 8 --bins 8 --count-bits 8",
    "ica --bins 1024 --no-multipliers",
    "bocd --cap 16 --models 1 --data-bits 8",
    "bocd --cap 256 --models 64 --timer --no-multipliers",
    "fft --points 4096 --sample-bits 9 --word-bits 28 --window Blackman-Harris"
  })
  void otherSizesPassTheLint(String arguments) throws IOException {
    List<Object> command = new ArrayList<>(List.of(("generate " + arguments).split(" ", -1)));
    String top = "tw_" + command.get(1) + "_axil";
    command.addAll(List.of("-o", folder));
    Cli.run(command.toArray()).succeeded();
    Lint.requireClean(folder, top, verilogIn(folder));
  }

  @ParameterizedTest
  @CsvSource({
    "kld --bins 65,4 to 64",
    "kld --lanes 3,lanes",
    "kld --cap 64,has no --cap",
    "ica --lanes 2,has no --lanes",
    "bocd --cap 8,16 to 256",
    "fft --points 1000,--points must be a power of two",
    "fft --word-bits 12,--word-bits",
    "fft --window kaiser,'none, hann, hamming'",
    "fir,'kld, ica, bocd'"
  })
  void aSizeThatCannotBeMadeIsRefusedAndNothingIsWritten(String arguments, String phrase) {
    Cli.run(
            Stream.concat(
                    Stream.of(("generate " + arguments).split(" ", -1)), Stream.of("-o", folder))
                .toArray())
        .refused(phrase);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theHeadersCompileTogetherAsCAndCpp() throws Exception {
    Files.writeString(
        folder.resolve("use.c"),
        CoreKinds.names().stream()
                .map("#include \"%1$s/tw_%1$s_registers.h\"\n"::formatted)
                .collect(joining())
            + """
        typedef char period_is_where_the_manual_says[TW_KLD_PERIOD_OFFSET == 0x20 ? 1 : -1];
        """);
    for (String language : List.of("c", "c++")) {
      Programs.run(
          folder, "c++", "-x", language, "-Wall", "-pedantic", "-Werror", "-I", HDL, "-c", "use.c");
    }
    assertThat(folder.resolve("use.o")).exists();
  }

  @Test
  void thePlainVerilogExampleReadsItsEvent() throws Exception {
    List<String> sources = new ArrayList<>(verilogIn(HDL.resolve("kld")));
    sources.add(Shared.root().resolve("examples/axi/kld_bench.v").toString());
    Programs.run(folder, Stream.concat(Stream.of("iverilog"), sources.stream()).toArray());
    assertThat(Programs.run(folder, "vvp", "a.out"))
        .containsPattern("core kld\\s+event starts at 6[012]\\d\\s+event ends at 7[3-6]\\d");
    sources.add("--timing");
    Lint.requireClean(folder, "kld_bench", sources);
  }

  private static List<String> verilogIn(Path place) throws IOException {
    return contents(place).keySet().stream()
        .filter(name -> name.endsWith(".v"))
        .map(name -> place.resolve(name).toString())
        .toList();
  }

  private static Map<String, String> contents(Path place) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(place)) {
      for (Path file : listed.toList()) {
        files.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return files;
  }
}
