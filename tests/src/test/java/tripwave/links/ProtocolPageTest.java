package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Register;
import tripwave.protocol.ShellRegister;
import tripwave.support.Shared;

/** Holds docs/protocol.md to the hardware, with no driver between them. */
class ProtocolPageTest {
  @Test
  @Timeout(300)
  void theShellAnswersThePagesHelloWithThePagesBytes() throws Exception {
    byte[] ones = new byte[4224];
    Arrays.fill(ones, (byte) 0xFF);
    Process card = new ProcessBuilder(Rigs.xdma(Rigs.NARROW, 1, 0)).start();
    try (var in = card.getOutputStream()) {
      in.write(ones);
      in.write(bytesFrom("host "));
    }
    assertThat(card.getInputStream().readAllBytes()).hasSize(24).isEqualTo(bytesFrom("device "));
    Rigs.finish(card);
  }

  @Test
  void theTableHasEveryCommonRegister() throws IOException {
    String page = page();
    assertThat(
            Stream.<Register>concat(
                Stream.of(CoreRegister.values()), Stream.of(ShellRegister.values())))
        .allSatisfy(
            each ->
                assertThat(page)
                    .contains("| " + each.spec().address() + " | `" + each.name() + "` |"));
  }

  private static byte[] bytesFrom(String speaker) throws IOException {
    return HexFormat.of()
        .parseHex(
            page()
                .lines()
                .filter(line -> line.matches(speaker + " *a5 .*"))
                .map(line -> line.substring(speaker.length()).replace(" ", ""))
                .collect(Collectors.joining()));
  }

  private static String page() throws IOException {
    return Files.readString(Shared.root().resolve("docs/protocol.md"));
  }
}
