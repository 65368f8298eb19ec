package tripwave.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.detect.Recordings;
import tripwave.model.SettingException;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.internal.kind.CoreKind;
import tripwave.rtl.internal.kind.Size;
import tripwave.support.Cli;
import tripwave.support.Lint;
import tripwave.support.Programs;

/** The cores in someone else's design, with no Java written. */
class IntegrationTest {
  @TempDir Path folder;

  @Test
  void aProfileOfAFaintCaptureGivesABenchThatPassesInBothSimulators() throws Exception {
    Path capture = capture(24_000, 4);
    int events =
        Cli.run(
                "detect",
                capture,
                "--rate=1M",
                "--method=kld",
                "--period=2000",
                "--save-profile",
                folder.resolve("p.json"),
                "--json")
            .events()
            .size();
    assertThat(events).isOne();
    assertThat(Files.readString(folder.resolve("p.json")))
        .containsPattern("\"gain_db\" : (2[4-9]|3\\d)");
    generate(
        "kld --max-period 2048 --max-window 256 --name rx0",
        "--profile",
        folder.resolve("p.json"),
        "--vectors",
        capture);

    Path expected = folder.resolve("rtl/bench/rx0_expected.hex");
    List<String> words = Files.readAllLines(expected);
    // The fault and its echo each start and end, before the traced stretch.
    assertThat(words.subList(0, 4))
        .map(word -> word.charAt(24))
        .containsExactly('8', 'c', '8', 'c');
    assertThat(words.get(4).charAt(24)).isLessThan('8');
    assertThat(inIcarus("rx0")).contains("PASS");
    assertThat(inVerilator("rx0")).contains("PASS");

    words.set(1, words.get(1).replaceAll("^0", "1"));
    Files.write(expected, words);
    assertThatThrownBy(() -> Programs.run(folder.resolve("rtl"), "obj_dir/Vrx0_tb"))
        .hasMessageContaining("FAIL after 1 of");
    assertThatThrownBy(() -> inIcarus("rx0")).hasMessageContaining("FAIL after 1 of");

    assertThat(Files.readAllLines(folder.resolve("rtl/rx0_profile.txt")))
        .contains("0x20 0x000007D0 PERIOD");
    Files.writeString(
        folder.resolve("use.c"),
        "#include \"rtl/rx0_profile.h\"\n#include \"rtl/rx0_registers.h\"\nunsigned first(void) { return rx0_profile[0][1] + RX0_RESULT_PEAK_LOW; }\n");
    Programs.run(folder, "c++", "-x", "c", "-Wall", "-pedantic", "-Werror", "-c", "use.c");
  }

  @ParameterizedTest
  @CsvSource({
    "ica --reset-low --tlast, --method=ica --train=8192, 12288",
    "ica --sample-bits 8 --result-register --timestamp, --method=ica --event=power --train=2048, 3000",
    "kld --lanes 4 --sample-bits 8 --bins 4 --max-window 64 --max-period 512, --period=500 --window=64 --bins=4, 3001",
    "fft --points 64 --window hann --interrupt,, 500",
    "bocd --cap 16 --restart-marks,, 8000",
    "monitor --max-period 2048 --max-window 256, --method=auto --period=2000, 60000"
  })
  void everyCoreHasABench(String core, String learning, int samples) throws Exception {
    Path capture = capture(samples, 0);
    List<Object> flags = new ArrayList<>(List.of("--vectors", capture));
    if (learning != null) {
      Cli.run(
              words(
                  "detect --rate=1M " + learning,
                  capture,
                  "--save-profile",
                  folder.resolve("p.json")))
          .succeeded();
      flags.addAll(List.of("--profile", folder.resolve("p.json")));
    }
    generate(core, flags.toArray());
    String name = "tw_" + core.replaceAll(" .*", "");
    assertThat(name.equals("tw_monitor") ? inVerilator(name) : inIcarus(name)).contains("PASS");
  }

  @Test
  void theWrapperDoesWhatTheManualSays() throws Exception {
    generate(
        "kld --name rx0 --max-period 1024 --reset-low --interrupt --tlast --timestamp --restart-marks --echo-mask");
    generate("ica");
    Lint.requireClean(folder, "rx0_axil", sources("rx0"));
    List<Object> command =
        new ArrayList<>(
            List.of("iverilog", Path.of(getClass().getResource("wrapper_bench.v").toURI())));
    command.addAll(sources(""));
    Programs.run(folder, command.toArray());
    assertThat(Programs.run(folder, "vvp", "a.out")).contains("PASS");
  }

  @Test
  void twoSizesAndAFileWithItsOwnTimescaleLintAndSimulateTogether() throws Exception {
    generate("kld --name wide --max-window 512");
    generate("kld --name narrow --bins 5 --max-window 64");
    Files.writeString(
        folder.resolve("both.v"),
        """
        `timescale 1ps / 1ps
        module both;
          reg clk = 0, rst = 1;
          wire [31:0] a, b;
          initial forever #5 clk = !clk;
          /* verilator lint_off PINMISSING */
          wide_axil one (.clk(clk), .rst(rst), .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), .s_axil_araddr(8'h14), .s_axil_arvalid(1'b1), .s_axil_rready(1'b0), .s_axil_rdata(a));
          narrow_axil two (.clk(clk), .rst(rst), .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), .s_axil_araddr(8'h14), .s_axil_arvalid(1'b1), .s_axil_rready(1'b0), .s_axil_rdata(b));
          initial begin
            #30 rst = 0;
            #300 $display("bins %0d %0d", a, b);
            $finish;
          end
        endmodule
        """);
    List<String> sources = new ArrayList<>(sources(""));
    sources.add(folder.resolve("both.v").toString());
    Programs.run(folder, Stream.concat(Stream.of("iverilog"), sources.stream()).toArray());
    assertThat(Programs.run(folder, "vvp", "a.out")).contains("bins 16 5");
    sources.add("--timing");
    Lint.requireClean(folder, "both", sources);
  }

  @Test
  void generatingAgainRemovesItsOwnFilesAndNoOthers() throws Exception {
    generate("kld --name tw_kld2");
    Path mine = Files.writeString(folder.resolve("rtl/tw_kld_mine.v"), "// mine");
    List<String> others = sources("");
    generate("kld");
    generate("kld --lanes 2 --max-window 64");
    List<String> again = new ArrayList<>(sources(""));
    assertThat(again).containsAll(others).contains(mine.toString());
    again.removeAll(others);
    Lint.requireClean(folder, "tw_kld_axil", again);
    assertThat(again).noneMatch(name -> name.endsWith("tw_kld_histogram.v"));
    Cli.run("generate", "ica", "--name", "tw_kld_fifo", "-o", folder.resolve("rtl"))
        .refused("belongs to another core");
  }

  @Test
  void verifyChecksTheSizesThatWereGenerated() throws Exception {
    generate("kld --sample-bits 10 --bins 5 --max-window 64 --max-period 512");
    Cli run =
        Cli.run(
            "detect",
            capture(3000, 0),
            "--period=500",
            "--on=icarus",
            "--verify",
            "--core",
            folder.resolve("rtl"),
            "--json");
    assertThat(run.settings().get("bins").asInt()).isEqualTo(5);
    assertThat(run.summary().get("verified_words").asInt()).isGreaterThan(2000);
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "8, 12"})
  void lanesWorkThroughTheShell(int lanes, int bits) throws Exception {
    generate(
        "kld --bins 4 --max-window 64 --max-period 2048 --sample-bits "
            + bits
            + " --lanes "
            + lanes);
    Object[] flags = {capture(7003, 0), "--period=2000", "--window=64", "--bins=4", "--json"};
    Cli run = Cli.run(words("detect --on=icarus --verify --core=" + folder.resolve("rtl"), flags));
    assertThat(run.summary().get("verified_words").asInt()).isGreaterThan(4900 / lanes);
    JsonNode model = Cli.run(words("detect", flags)).events().get(0);
    assertThat(run.events().get(0).get("start").asInt() - model.get("start").asInt())
        .isBetween(-16, 16);
  }

  @Test
  void whatCannotWorkIsRefused() throws Exception {
    Path capture = capture(24_000, 0);
    Path profile = folder.resolve("p.json");
    Cli.run("detect", capture, "--period=2000", "--save-profile", profile).succeeded();
    Path out = folder.resolve("rtl");
    Cli.run("generate", "kld", "-o", out, "--max-period=1000", "--profile", profile)
        .refused("needs --max-period 2000");
    Cli.run("generate", "kld", "-o", out, "--vectors", capture).refused("needs --profile");
    Cli.run("generate", "ica", "-o", out, "--profile", profile)
        .refused("no settings for --method ica");
    Cli.run("generate", "fft", "-o", out, "--profile", profile).refused("nothing for the fft core");
    Cli.run("generate", "kld", "-o", out, "--tlast", "--result-register")
        .refused("Give one of them");
    for (String name : List.of("module", "2nd", "a b", "../up", "a;b")) {
      Cli.run("generate", "kld", "-o", out, "--name", name).refused("--name must be");
    }
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.kind.CoreKinds#all")
  void everySizeGeneratesOrIsRefusedPlainly(CoreKind kind) {
    SplittableRandom random = new SplittableRandom(kind.name().hashCode());
    int made = 0;
    for (int n = 0; made < 12 && n < 2000; n++) {
      Map<String, Integer> sizes = new TreeMap<>();
      for (Size size : kind.sizes()) {
        int any = random.nextInt(size.min(), size.max() + 1);
        int[] choices = {
          size.min(),
          size.min(),
          size.max(),
          any,
          Math.max(size.min(), Integer.highestOneBit(any >> random.nextInt(8)))
        };
        sizes.put(size.name(), choices[n == 0 ? 0 : random.nextInt(choices.length)]);
      }
      try {
        Core core = kind.core(sizes);
        assertThat(
                CoreFiles.verilog(
                        core, n % 2 == 0 ? Fabric.WITH_MULTIPLIERS : Fabric.LOGIC_ONLY, "")
                    .files())
            .isNotEmpty();
        made++;
      } catch (SettingException plain) {
        assertThat(plain).hasMessageNotContaining(".java");
      } catch (RuntimeException broken) {
        throw new AssertionError(sizes.toString(), broken);
      }
    }
    assertThat(made).isEqualTo(12);
  }

  /** Returns a signal that is loud for half of each 2,000 samples, with one dropout. */
  private Path capture(int samples, int quieter) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    short[] iq = new short[2 * samples];
    int fault = samples * 3 / 4 / 2000 * 2000 + 200;
    for (int n = 0; n < iq.length; n++) {
      boolean loud = n / 2 % 2000 < 1000 && (n / 2 < fault || n / 2 >= fault + 500);
      iq[n] = (short) ((int) (random.nextGaussian() * (loud ? 4000 : 300)) >> quieter);
    }
    return Recordings.write(folder.resolve("signal.cs16"), iq);
  }

  private void generate(String core, Object... more) {
    Cli.run(
            words(
                "generate " + core,
                Stream.concat(Stream.of("-o", folder.resolve("rtl")), Stream.of(more)).toArray()))
        .succeeded();
  }

  private static Object[] words(String typed, Object... more) {
    return Stream.concat(Stream.of(typed.split(" ", -1)), Stream.of(more)).toArray();
  }

  private List<String> sources(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("rtl"))) {
      return files
          .filter(file -> file.getFileName().toString().matches(name + ".*\\.v"))
          .map(Path::toString)
          .toList();
    }
  }

  private String inIcarus(String name) throws Exception {
    return asTheHeaderSays(name, "//   iverilog", "//   ");
  }

  private String inVerilator(String name) throws Exception {
    return asTheHeaderSays(name, "//   (or) verilator", "//   (or) ");
  }

  private String asTheHeaderSays(String name, String start, String prefix) throws Exception {
    String line =
        Files.readAllLines(folder.resolve("rtl/bench/" + name + "_tb.v")).stream()
            .filter(each -> each.startsWith(start))
            .findFirst()
            .orElseThrow();
    return Programs.run(folder.resolve("rtl"), "sh", "-c", line.substring(prefix.length()));
  }
}
