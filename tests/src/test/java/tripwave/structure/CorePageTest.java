package tripwave.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.support.Cli;
import tripwave.support.Shared;

class CorePageTest {
  @ParameterizedTest
  @CsvSource({
    "kld,--bins=16",
    "ica,--bins=64",
    "bocd,--timer",
    "fft,--points=1024",
    "monitor,--bins=16"
  })
  void thePageHoldsTheGeneratedRegisterTable(String core, String flag, @TempDir Path folder)
      throws IOException {
    Cli.run("generate", core, flag, "-o", folder).succeeded();
    List<String> table =
        Files.readAllLines(folder.resolve("tw_" + core + "_registers.md")).stream()
            .filter(line -> line.startsWith("|"))
            .toList();
    Path page = Shared.root().resolve("docs/" + core + "-core.md");
    assertThat(Files.readAllLines(page)).containsSequence(table);
  }
}
