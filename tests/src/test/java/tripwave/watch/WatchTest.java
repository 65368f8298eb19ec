package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.detect.Recordings;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;
import tripwave.support.Cli;

/** {@code watch}, on a simulated board whose converter plays a capture. */
@Timeout(300)
class WatchTest {
  private static final String SMALL = "--max-period 16384 --max-window 1023 --adc --ring 512";

  @TempDir Path folder;

  /** Returns the demo's scene as a 12-bit converter gives it. */
  static short[] scene() {
    short[] iq = new TddScene(1, TddScene.paperFaults()).next(TddScene.SAMPLES);
    for (int n = 0; n < iq.length; n++) {
      iq[n] &= (short) 0xFFF0;
    }
    return iq;
  }

  static List<String> untimed(List<JsonNode> events) {
    return events.stream()
        .map(event -> event.<ObjectNode>deepCopy().without(List.of("clock", "rank")).toString())
        .toList();
  }

  @Test
  void itLearnsThenFindsTheLaterFaultsAndKeepsClips() throws Exception {
    short[] iq = scene();
    Path capture = Recordings.write(folder.resolve("scene.sigmf-meta"), iq);
    Path clips = folder.resolve("clips");
    Path told = folder.resolve("told; it.jsonl");
    Path profile = folder.resolve("p.json");
    Cli run =
        Cli.run(
                "watch",
                "--on=verilator",
                "--play",
                capture,
                "--extract",
                clips,
                "--json",
                "--save-profile",
                profile,
                "--csv",
                folder.resolve("w.csv"),
                "--report",
                folder.resolve("w.html"),
                "--on-event",
                "tee -a '" + told + "'")
            .succeeded();

    long first = run.summary().get("first_sample").asLong();
    assertThat(run.settings().get("period").asInt()).isCloseTo(TddScene.FRAME, Offset.offset(2));
    List<Fault> later =
        TddScene.paperFaults().stream().filter(fault -> fault.start() > first).toList();
    assertThat(later).hasSizeGreaterThanOrEqualTo(3);
    assertThat(run.events()).hasSameSizeAs(later);
    for (int n = 0; n < later.size(); n++) {
      assertThat(run.events().get(n).get("start").asLong()).isLessThan(later.get(n).end());
      assertThat(run.events().get(n).get("end").asLong()).isGreaterThan(later.get(n).start());
      OffsetDateTime.parse(run.events().get(n).get("clock").asText());
    }
    assertThat(run.summary().get("lost_samples").asLong()).isZero();
    assertThat(first + run.summary().get("samples").asLong()).isEqualTo(TddScene.SAMPLES);
    assertThat(Files.readAllLines(told))
        .isEqualTo(run.out().lines().filter(line -> line.contains("\"type\":\"event\"")).toList());
    assertThat(Files.readAllLines(folder.resolve("w.csv"))).hasSize(1 + later.size());
    assertThat(folder.resolve("w.html")).content().contains("Events");
    assertThat(triggersOfExactClips(clips, iq, 16_384, 0xFFFF))
        .hasSizeGreaterThanOrEqualTo(later.size() - 1);

    List<JsonNode> watched =
        Cli.run("watch", "--on=verilator", "--play", capture, "--profile", profile, "--json")
            .events();
    assertThat(watched).hasSameSizeAs(TddScene.paperFaults());
    assertThat(untimed(watched))
        .isEqualTo(
            untimed(
                Cli.run("detect", capture, "--gain=0", "--profile", profile, "--json").events()));
  }

  @ParameterizedTest
  @CsvSource({
    "--sample-bits 8 --adc-layout interleaved --adc-coding offset --adc-align high, 0xFF00, 512",
    "--sample-bits 10 --adc-bits 10 --adc-align low, 0xFFC0, 512",
    "--sample-bits 12 --lanes 4, 0xFFF0, 2048"
  })
  void aKldCoreGivesEachFaultOnceOnAnyBus(String bus, String kept, int ring) throws Exception {
    short[] iq = scene();
    Path capture = Recordings.write(folder.resolve("scene.sigmf-meta"), iq);
    Cli.run(
            (Object[])
                ("generate kld " + SMALL + " " + bus + " -o " + folder.resolve("rtl"))
                    .split(" ", -1))
        .succeeded();
    Cli.run("detect", capture, "--method=kld", "--save-profile", folder.resolve("p.json"))
        .succeeded();
    Cli run =
        Cli.run(
            "watch",
            "--on=verilator",
            "--core",
            folder.resolve("rtl"),
            "--play",
            capture,
            "--profile",
            folder.resolve("p.json"),
            "--extract",
            folder.resolve("clips"),
            "--before=0.9",
            "--json");
    for (Fault fault : TddScene.paperFaults()) {
      assertThat(run.events())
          .anyMatch(
              event ->
                  event.get("start").asLong() < fault.end()
                      && event.get("end").asLong() > fault.start());
    }
    assertThat(run.events()).hasSameSizeAs(TddScene.paperFaults());
    assertThat(triggersOfExactClips(folder.resolve("clips"), iq, ring, Integer.decode(kept)))
        .hasSizeGreaterThanOrEqualTo(5);

    Cli verified =
        Cli.run(
            "detect",
            capture,
            "--profile",
            folder.resolve("p.json"),
            "--on=verilator",
            "--core",
            folder.resolve("rtl"),
            "--verify",
            "--json");
    assertThat(verified.summary().get("verified_words").asLong())
        .isGreaterThan(600_000L * 512 / ring);
  }

  @Test
  void whatCannotWorkIsRefused() throws IOException {
    Path capture =
        Recordings.write(folder.resolve("short.sigmf-meta"), Arrays.copyOf(scene(), 40_000));
    Cli.run("watch", "--on=fixed").refused("needs a board");
    Cli.run("watch", "--on=verilator").refused("--play");
    Cli.run("watch", "--on=verilator", "--play", capture).refused("short.sigmf", "still learning");
    Cli.run("watch", "--on=verilator", "--play", capture, "--before=2").refused("--before");
    Cli.run("watch", "--on=verilator", "--play", capture, "--on-event", "say 'it").refused("quote");
    Cli.run("generate", "kld", "--ring=64", "-o", folder).refused("Add --adc");
    Cli.run("build", "kld", "--adc", "--board=hx8k", "-o", folder.resolve("b"))
        .refused("no pins for a converter");
    Cli.run(
            "build",
            "kld",
            "--adc",
            "--adc-layout=parallel",
            "--board=icebreaker",
            "-o",
            folder.resolve("b"))
        .refused("too few pins");
  }

  /** Checks that each clip holds the played samples about its trigger, and returns the triggers. */
  static List<Long> triggersOfExactClips(Path clips, short[] played, int length, int keptBits)
      throws IOException {
    List<Long> triggers = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(clips, "*.sigmf-meta")) {
      for (Path meta : files) {
        int trigger = Integer.parseInt(meta.getFileName().toString().replaceAll("\\D", ""));
        int start =
            trigger
                - new ObjectMapper()
                    .readTree(meta.toFile())
                    .at("/annotations/0/core:sample_start")
                    .asInt();
        short[] expected = Arrays.copyOfRange(played, 2 * start, 2 * (start + length));
        for (int n = 0; n < expected.length; n++) {
          expected[n] &= (short) keptBits;
        }
        assertThat(Path.of(meta.toString().replace("-meta", "-data")))
            .hasBinaryContent(Recordings.encode(expected, "cs16"));
        triggers.add((long) trigger);
      }
    }
    return triggers;
  }
}
