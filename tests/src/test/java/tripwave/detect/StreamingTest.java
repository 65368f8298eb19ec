package tripwave.detect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tripwave.cli.Main;
import tripwave.support.Cli;

class StreamingTest {
  @TempDir Path folder;

  @Test
  void aLiveAlarmComesBeforeMoreInputAndItsEventLater() throws IOException {
    byte[] bytes = Recordings.encode(Scene.iq(), "cu8");
    int pause = 2 * (int) Scene.BURST.end();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> beforeTheRest = new ArrayList<>();
    InputStream rest =
        new ByteArrayInputStream(bytes, pause, bytes.length - pause) {
          @Override
          public synchronized int read(byte[] into, int from, int count) {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
            while (beforeTheRest.isEmpty()) {
              if (out.toString(UTF_8).contains("alarm") || System.nanoTime() - deadline > 0) {
                beforeTheRest.add(out.toString(UTF_8));
              }
              LockSupport.parkNanos(10_000_000);
            }
            return super.read(into, from, count);
          }
        };
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(bytes, 0, pause), rest);
    int exitCode =
        Main.run(
            List.of("detect", "-", "--format=cu8", "--learn=57k", "--method=kld", "--json"),
            in,
            out,
            OutputStream.nullOutputStream());
    assertThat(beforeTheRest.get(0))
        .contains("\"period\":9600", "\"alarm\"")
        .doesNotContain("\"event\"");

    List<JsonNode> fromFile =
        Scene.detect(Scene.save(folder.resolve("scene.cu8")), "--learn=57k").events();
    assertThat(spans(new Cli(exitCode, out.toString(UTF_8), "").events()))
        .hasSize(2)
        .isEqualTo(spans(fromFile));
  }

  @Test
  void aHundredMillionSamplesOfNoiseGiveNothingInASmallHeap() throws Exception {
    SplittableRandom random = new SplittableRandom(8);
    byte[] gaussian = new byte[1 << 16];
    for (int k = 0; k < gaussian.length; k++) {
      gaussian[k] = (byte) (int) (128 + 20 * random.nextGaussian());
    }
    Path file = folder.resolve("noise.cu8");
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] block = new byte[2_000_000];
      for (int written = 0; written < 100; written++) {
        for (int k = 0; k < block.length; k++) {
          block[k] = gaussian[random.nextInt() >>> 16];
        }
        out.write(block);
      }
    }
    for (Object input : List.of(file, "-")) {
      ProcessBuilder detect =
          Child.builder(List.of("-Xmx128m"), "detect", input, "--format=cu8", "--json");
      Cli run = Child.run(detect.redirectInput(file.toFile())).succeeded();
      assertThat(run.settings().get("periodic").asBoolean()).isFalse();
      assertThat(run.summary().get("samples").asLong()).isEqualTo(100_000_000);
      assertThat(run.json()).hasSize(2);
    }
  }

  @Test
  @Timeout(120)
  void anRtlTcpStreamIsWatchedUntilASignalWhichKeepsWhatWasFound() throws Exception {
    Path page = folder.resolve("live.html");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      server.setSoTimeout(60_000);
      String address = "rtl_tcp://127.0.0.1:" + server.getLocalPort();
      Process detect =
          Child.builder(List.of(), "detect", address, "--learn=57k", "--report", page, "--json")
              .start();
      try (Socket radio = server.accept();
          BufferedReader out = detect.inputReader(UTF_8)) {
        radio.getOutputStream().write(Arrays.copyOf("RTL0".getBytes(UTF_8), 12));
        radio.getOutputStream().write(Recordings.encode(Scene.iq(), "cu8"), 0, 20 * Scene.FRAME);
        assertThat(out.readLine()).contains("\"period\":9600");
        assertThat(out.readLine()).contains("\"alarm\"");
        // Process.destroy would also close the pipe that is still to be read.
        detect.toHandle().destroy();
        String rest = out.lines().collect(Collectors.joining("\n"));
        Cli run = new Cli(detect.waitFor(), rest, "");
        assertThat(run.summary().get("interrupted").asBoolean()).isTrue();
        assertThat(run.events()).isNotEmpty();
        assertThat(run.events().get(0).get("start").asLong())
            .isCloseTo(Scene.BURST.start(), within((long) Scene.WINDOW));
        assertThat(page).isNotEmptyFile();
      } finally {
        detect.destroyForcibly();
      }
    }
  }

  @Test
  void threadsOnALongFileFindWhatOneThreadFindsInAPipe() throws IOException {
    byte[] scene = Recordings.encode(Scene.iq(), "cu8");
    SplittableRandom random = new SplittableRandom(2);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int copy = 0; copy < 200; copy++) {
      // The first six frames are clean, and the seventh has the burst.
      bytes.write(scene, 0, 2 * Scene.FRAME * (random.nextInt(8) == 0 ? 9 : random.nextInt(4, 7)));
    }
    assertThat(bytes.size() / 2).as("long enough for threads").isGreaterThan(1 << 23);
    Cli threads =
        Scene.detect(
            Files.write(folder.resolve("long.cu8"), bytes.toByteArray()),
            "--period=9600",
            "--learn=200k");
    Cli piped =
        Cli.runWithInput(
            new ByteArrayInputStream(bytes.toByteArray()),
            "detect",
            "-",
            "--format=cu8",
            "--period=9600",
            "--learn=200k",
            "--json");
    assertThat(starts(threads)).hasSizeGreaterThan(15).isEqualTo(starts(piped));
  }

  private static List<String> spans(List<JsonNode> events) {
    return events.stream()
        .map(event -> event.get("start") + " " + event.get("end") + " " + event.get("score"))
        .toList();
  }

  /** Live input waits less long for a pattern, so members count as events here. */
  private static List<Long> starts(Cli run) {
    List<JsonNode> starts = new ArrayList<>();
    run.events().forEach(event -> starts.add(event.get("start")));
    run.json("pattern").forEach(pattern -> pattern.get("starts").forEach(starts::add));
    return starts.stream().map(JsonNode::asLong).sorted().toList();
  }
}
