package tripwave.rtl.internal.synth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lines are from nextpnr 0.4, routing the KLD core. */
class RouterLoopTest {
  private static final String DONE =
      "Info:      19089 |     3518      14595 |   12    78 |         0|       0.18      11.12|";
  private static final String LOOPING =
      "Info:    2309000 |  2300554       7940 | 1000     0 |      6408|       0.37     742.79|";

  @Test
  void aRouteThatConvergesIsLeftAlone() {
    assertThat(Routing.isLooping(DONE)).isFalse();
  }

  @Test
  void aRouterThatLoopsIsEnded(@TempDir Path folder) {
    List<String> router = List.of("-c", "echo \"$0\"; exec sleep 60", LOOPING);
    assertThat(
            Tool.NEXTPNR_ICE40.runUnless(
                Routing::isLooping, Path.of("/bin/sh"), folder, folder.resolve("log"), router))
        .isFalse();
  }
}
