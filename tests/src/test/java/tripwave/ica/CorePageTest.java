package tripwave.ica;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Cli;
import tripwave.support.Shared;

class CorePageTest {
  @Test
  void thePageHoldsTheGeneratedRegisterTable(@TempDir Path folder) throws IOException {
    Cli.run("generate", "ica", "-o", folder).succeeded();
    List<String> table =
        Files.readAllLines(folder.resolve("tw_ica_registers.md")).stream()
            .filter(line -> line.startsWith("|"))
            .toList();
    Path page = Shared.root().resolve("docs/ica-core.md");
    assertThat(Files.readAllLines(page)).containsSequence(table);
  }
}
