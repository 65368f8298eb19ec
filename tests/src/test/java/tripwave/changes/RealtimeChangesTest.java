package tripwave.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.Writer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.detect.Child;
import tripwave.support.Cli;

class RealtimeChangesTest {
  private static final int[] STEPS = {300, 520, 560, 1400};

  private static String rows(int from, int to, double step) {
    Random noise = new Random(from);
    StringBuilder text = new StringBuilder(from == 0 ? "level\n" : "");
    for (int row = from; row < to; row++) {
      int at = row;
      long passed = IntStream.of(STEPS).filter(start -> start <= at).count();
      text.append(row == 900 ? 40 : (double) (passed % 2) * step + noise.nextGaussian())
          .append('\n');
    }
    return text.toString();
  }

  private static Cli follow(String text, Object... flags) {
    Object[] words =
        Stream.concat(Stream.of("changes", "-", "--realtime", "--json"), Stream.of(flags))
            .toArray();
    return Cli.runWithInput(new ByteArrayInputStream(text.getBytes(UTF_8)), words);
  }

  @ParameterizedTest
  @CsvSource({"fixed, 8", "float, 8", "fixed, 1e9", "fixed, -1e5"})
  void eachStepIsAnAlarmAndThenAnEventAndAnOutlierIsNoEvent(String engine, double step) {
    Cli run = follow(rows(0, 1420, step), "--on", engine);
    assertThat(run.events())
        .map(event -> event.get("start").asInt())
        .containsExactly(300, 520, 560, 1400);
    assertThat(run.events().get(0).get("mean").asDouble()).isCloseTo(step, within(0.5));
    for (int start : STEPS) {
      assertThat(run.json("alarm"))
          .anyMatch(
              alarm ->
                  Math.abs(alarm.get("start").asInt() - start) <= 1
                      && alarm.get("detected").asInt() <= start + 4);
    }
    assertThat(run.summary().get("rows").asInt()).isEqualTo(1420);
  }

  @Test
  void aCoreGivesWhatTheModelGives() {
    String text = rows(0, 700, 8);
    assertThat(follow(text, "--on", "verilator", "--verify").events())
        .hasSize(3)
        .isEqualTo(follow(text).events());
  }

  @Test
  @Timeout(60)
  void findingsComeWhileTheInputIsOpen() throws Exception {
    Process process = Child.builder(List.of(), "changes", "-", "--realtime", "--json").start();
    try (Writer in = process.outputWriter(UTF_8);
        BufferedReader out = process.inputReader(UTF_8)) {
      in.append(rows(0, 305, 8)).flush();
      assertThat(out.readLine()).contains("\"run\"");
      assertThat(out.readLine()).contains("\"alarm\"");
      in.append(rows(305, 380, 8)).flush();
      assertThat(out.readLine()).contains("\"event\",\"start\":300");
    } finally {
      process.destroy();
    }
  }

  @Test
  void aSeriesPastTheLimitOfAFileNeedsLittleMemory() throws Exception {
    Process process =
        Child.builder(List.of("-Xmx24m"), "changes", "-", "--realtime", "--cap", 16)
            .redirectErrorStream(true)
            .start();
    try (Writer in = process.outputWriter(UTF_8)) {
      for (int row = 0; row < 5_100_000; row++) {
        in.append(row < 5_050_000 ? "1" : "9").append((char) ('0' + row % 3)).append('\n');
      }
    }
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("alarm at row 50", "1 change in 5,100,000 rows");
  }
}
