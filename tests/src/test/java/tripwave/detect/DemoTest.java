package tripwave.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Cli;

class DemoTest {
  @TempDir Path folder;

  @Test
  void theVerilogFindsEveryPlantedFaultAndNothingElse() {
    Cli run = Cli.run("demo", "kld", "-o", folder, "--json").succeeded();
    assertThat(run.json("planted"))
        .hasSize(5)
        .allSatisfy(
            fault ->
                assertThat(fault.at("/found/start").asInt())
                    .isCloseTo(fault.get("start").asInt(), within(Scene.WINDOW)));
    assertThat(run.json("extra")).isEmpty();
    assertThat(run.summary().get("verified").asBoolean()).isTrue();
    assertThat(folder.resolve("tw_kld/tw_kld.v")).isNotEmptyFile();
    assertThat(folder.resolve("kld.html")).isNotEmptyFile();
  }

  @Test
  void withoutVerilatorItRunsTheModelAndSaysSo() throws Exception {
    ProcessBuilder builder = Child.builder(List.of(), "demo", "kld").directory(folder.toFile());
    builder.environment().put("PATH", "");
    Cli run = Child.run(builder).succeeded();
    assertThat(run.err()).contains("Verilator is missing", "bit-true model");
    assertThat(run.out()).contains("Found 5 of 5", "missing frame").doesNotContain("--verify");
    assertThat(folder.resolve("tripwave-demo/kld.html")).isNotEmptyFile();
  }

  @Test
  void anUnknownPartListsTheChoices() {
    Cli.run("demo", "fir", "-o", folder).refused("no part 'fir'", "kld");
  }
}
