package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tripwave.detect.Recordings;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;
import tripwave.support.Cli;
import tripwave.support.Server;

/** {@code watch} through a whole board's pins and UART, with the converter on its own clock. */
@Timeout(300)
class ServedWatchTest {
  @TempDir Path folder;

  private final short[] iq = WatchTest.scene();
  private Path capture;
  private Path profile;
  private Path clips;

  @BeforeEach
  void record() throws Exception {
    capture = Recordings.write(folder.resolve("scene.sigmf-meta"), iq);
    profile = folder.resolve("p.json");
    clips = folder.resolve("clips");
  }

  @Test
  void theUlx3sGivesTheEventsOfDetect() throws Exception {
    Cli.run("detect", capture, "--gain=0", "--save-profile", profile).succeeded();
    Path used = folder.resolve("used.json");
    Server board =
        Server.start(
            folder.resolve("port"),
            "monitor",
            "--board=ulx3s",
            "--adc",
            "--ring=256",
            "--play",
            capture,
            "--clock=36M");
    Cli run;
    try {
      run =
          watch(board, "--save-profile", used, "--stop-after", TddScene.SAMPLES - 10_000)
              .succeeded();
    } finally {
      board.stop();
    }
    // On a UART the envelope's blocks are longer than the extra command.
    int block = run.settings().get("block").asInt();
    assertThat(TddScene.paperFaults())
        .filteredOn(fault -> fault.end() - fault.start() >= block)
        .hasSize(4)
        .allMatch(fault -> run.events().stream().anyMatch(event -> meet(event, fault)));
    assertThat(WatchTest.untimed(run.events()))
        .isEqualTo(
            WatchTest.untimed(
                Cli.run("detect", capture, "--gain=0", "--profile", used, "--json").events()));
    assertThat(run.summary().get("lost_samples").asLong()).isZero();
    assertThat(run.summary().get("dropped_results").asLong()).isZero();
    assertThat(WatchTest.triggersOfExactClips(clips, iq, 256, 0xFFFF))
        .hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void aBoardThatComesBackIsWatchedAgainAndTheBlindTimeIsTold() throws Exception {
    Cli.run(
            "detect",
            capture,
            "--method=kld",
            "--gain=0",
            "--bins=4",
            "--window=128",
            "--save-profile",
            profile)
        .succeeded();
    Object[] design = {"kld", "--board=icebreaker", "--adc", "--play", capture};
    Server board = Server.start(folder.resolve("port"), design);
    Server first = board;
    FutureTask<Cli> watching = new FutureTask<>(() -> watch(first));
    Thread watcher = new Thread(watching);
    watcher.start();
    try {
      awaitClips(1, watching);
      board.stop();
      int before = WatchTest.triggersOfExactClips(clips, iq, 1024, 0xFF00).size();
      board = Server.start(folder.resolve("port"), design);
      awaitClips(before + 1, watching);
    } finally {
      watcher.interrupt();
      watcher.join();
      board.stop();
    }
    Cli run = watching.get().succeeded();
    List<JsonNode> losses = run.json("loss");
    assertThat(losses).map(loss -> loss.get("what").asText()).containsExactly("blind");
    assertThat(run.summary().get("blind_seconds").asDouble()).isPositive();
    long resumed = losses.get(0).get("end").asLong();
    Fault burst = TddScene.paperFaults().get(0);
    assertThat(run.json("alarm"))
        .map(alarm -> alarm.get("start").asLong() - resumed)
        .anyMatch(start -> start >= burst.start() && start < burst.end());
  }

  /** A link too slow for the envelope to resolve a period leaves the faults to the divergence. */
  @Test
  void blocksNearlyAsLongAsThePeriodStillShowTheLargeFaults() throws Exception {
    Cli.run("detect", capture, "--gain=0", "--save-profile", profile).succeeded();
    Files.writeString(
        profile,
        Files.readString(profile).replace("\"least_score\"", "\"block\": 4096, \"least_score\""));
    Cli run = Cli.run("detect", capture, "--gain=0", "--profile", profile, "--json");
    assertThat(run.settings().get("block").asInt()).isEqualTo(4096);
    assertThat(run.events())
        .hasSizeGreaterThanOrEqualTo(3)
        .allMatch(event -> TddScene.paperFaults().stream().anyMatch(fault -> meet(event, fault)));
  }

  private static boolean meet(JsonNode event, Fault fault) {
    return event.get("start").asLong() < fault.end() && event.get("end").asLong() > fault.start();
  }

  private void awaitClips(int count, FutureTask<Cli> watching) throws InterruptedException {
    while (!watching.isDone()
        && !(Files.isDirectory(clips)
            && clips.toFile().list((dir, name) -> name.matches("[^.].*-meta")).length >= count)) {
      Thread.sleep(20);
    }
  }

  private Cli watch(Server board, Object... more) {
    Object[] usual = {
      "watch", "--on", board.address(), "--profile", profile, "--extract", clips, "--json"
    };
    return Cli.run(Stream.concat(Stream.of(usual), Stream.of(more)).toArray());
  }
}
