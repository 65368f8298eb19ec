package tripwave.detect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Cli;

class EnginesTest {
  @TempDir Path folder;

  @Test
  void theModelAndBothSimulatorsPrintTheSameEvents() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    short[] iq = new short[2 * 3000];
    for (int word = 0; word < iq.length; word++) {
      boolean loud = word / 2 % 300 < 120 || (word / 2 >= 1650 && word / 2 < 1780);
      iq[word] = (short) ((loud ? 4000 : 200) * random.nextGaussian());
    }
    Path file = Recordings.write(folder.resolve("short.cs16"), iq);
    List<JsonNode> expected = Scene.detect(file, "--period=300", "--window=64").events();
    assertThat(expected).hasSize(1);
    for (String engine : List.of("verilator", "icarus")) {
      assertThat(Scene.detect(file, "--period=300", "--window=64", "--on", engine).events())
          .as(engine)
          .isEqualTo(expected);
    }
  }

  @Test
  void aPeriodBeyondTheCoreIsDecimatedUnlessThatIsForbidden() throws IOException {
    Path file = Scene.save(folder.resolve("scene.cs16"));
    int period = 7 * Scene.FRAME;
    Cli run = Scene.detect(file, "--period", period, "--on=verilator", "--verify");
    assertThat(run.err()).contains("beyond the core's memory", "decimated by 2");
    assertThat(run.events())
        .isNotEmpty()
        .isEqualTo(Scene.detect(file, "--period", period, "--decimate=2").events());
    Scene.detect(file, "--period", period, "--on=verilator", "--decimate=1")
        .refused("beyond the core's memory", "65536", "--decimate 2");
  }

  @Test
  void aSimulatorThatDiesEndsTheRunWithAMessage() throws Exception {
    Process detect =
        Child.builder(
                List.of(),
                "detect",
                "-",
                "--format=cu8",
                "--period=9600",
                "--on=verilator",
                "--json")
            .start();
    try (OutputStream in = detect.getOutputStream();
        BufferedReader out = detect.inputReader(UTF_8)) {
      byte[] bytes = Recordings.encode(Scene.iq(), "cu8");
      in.write(bytes);
      in.flush();
      assertThat(out.readLine()).contains("\"run\"");
      for (ProcessHandle simulator : detect.children().toList()) {
        simulator.destroyForcibly();
      }
      detect.getOutputStream().close();
      assertThat(detect.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(detect.exitValue()).isEqualTo(1);
      assertThat(new String(detect.getErrorStream().readAllBytes(), UTF_8))
          .contains("tripwave: verilator: the simulator was killed")
          .doesNotContain("\tat ");
    } finally {
      detect.destroyForcibly();
    }
  }
}
