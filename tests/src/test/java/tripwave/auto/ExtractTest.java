package tripwave.auto;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.analysis.internal.samples.SampleCaptures;
import tripwave.detect.Child;
import tripwave.detect.Recordings;
import tripwave.support.Cli;

class ExtractTest {
  @TempDir Path folder;

  private static Air threeBursts() {
    return new Air(3_000_000)
        .tone(500, 4000, 25, 0.1)
        .tone(1_000_000, 50_000, 25, -0.2)
        .tone(2_500_000, 8000, 25, 0.3);
  }

  private List<Path> clips() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("clips"))) {
      return files.sorted().toList();
    }
  }

  private static JsonNode metadata(Path data) throws IOException {
    return new ObjectMapper().readTree(new File(data.toString().replace("-data", "-meta")));
  }

  @ParameterizedTest
  @CsvSource({"cu8, false", "cu8, true", "cs8, true", "cs16, false", "cs16, true", "cf32, false"})
  void aClipHoldsTheInputsOwnBytesAboutItsEvent(String format, boolean piped) throws IOException {
    Path file = threeBursts().save(folder.resolve("air." + format));
    byte[] all = Files.readAllBytes(file);
    int each = all.length / 3_000_000;
    List<JsonNode> events =
        Cli.runWithInput(
                new ByteArrayInputStream(all),
                "detect",
                piped ? "-" : file,
                "--format",
                format,
                "--rate=1M",
                "--frequency=433M",
                "--json",
                "--extract",
                folder.resolve("clips"))
            .events();
    assertThat(clips()).hasSize(6);
    for (int n = 0; n < 3; n++) {
      byte[] clip = Files.readAllBytes(clips().get(2 * n));
      JsonNode meta = metadata(clips().get(2 * n));
      int first = meta.at("/captures/0/core:global_index").asInt();
      assertThat(clip).isEqualTo(Arrays.copyOfRange(all, each * first, each * first + clip.length));
      assertThat(first + meta.at("/annotations/0/core:sample_start").asInt())
          .isEqualTo(events.get(n).get("start").asInt());
      assertThat(first + clip.length / each).isGreaterThan(events.get(n).get("end").asInt() + 2000);
      assertThat(meta.at("/annotations/0/core:freq_lower_edge").asDouble())
          .isEqualTo(events.get(n).get("low_hz").asDouble());
    }
  }

  @Test
  void aClipHasItsOwnTimeAndIsValidSigmfAndASecondRunReplacesNone() throws Exception {
    Path scene = new SampleCaptures(folder).remote();
    Cli.run("detect", scene, "--extract", folder.resolve("clips")).succeeded();
    JsonNode first = metadata(clips().get(0)).at("/captures/0");
    assertThat(Instant.parse(first.get("core:datetime").asText()))
        .isEqualTo(
            Instant.parse("2024-03-21T06:00:00Z")
                .plusNanos(4000 * first.get("core:global_index").asLong()));
    int files = clips().size();
    Cli.run("detect", scene, "--extract", folder.resolve("clips")).succeeded();
    assertThat(clips()).hasSize(2 * files);
    assertThat(Cli.run("info", clips().get(1)).succeeded().err()).isEmpty();
  }

  @Test
  void theBoundLeavesOutWhatDoesNotFitAndKeepsTheRest() throws IOException {
    Path file = threeBursts().save(folder.resolve("air.cs16"));
    Cli run =
        Cli.run(
            "detect", file, "--json", "--extract", folder.resolve("clips"), "--max-disk", "150kB");
    assertThat(run.events()).hasSize(3);
    assertThat(run.summary().get("clips_skipped").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("--max-disk");
    assertThat(clips().stream().mapToLong(clip -> clip.toFile().length()).sum())
        .isBetween(50_000L, 150_000L);
    Cli.run("detect", file, "--max-disk", "1M").refused("--extract");
    Cli.run("detect", file, "--extract", file).refused("not a folder");
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @Test
  void aWriteThatFailsLosesNoFinishedClipAndLeavesNoPart() throws Exception {
    ProcessBuilder detect =
        Child.builder(
            List.of("-XX:-UsePerfData"),
            "detect",
            threeBursts().save(folder.resolve("air.cs16")),
            "--json",
            "--extract",
            folder.resolve("clips"));
    detect.command().addAll(0, List.of("bash", "-c", "ulimit -f 100; exec \"$@\"", "-"));
    Cli run = Child.run(detect);
    assertThat(run.events()).hasSize(3);
    assertThat(run.err()).contains("a clip could not be written");
    assertThat(clips())
        .hasSize(4)
        .allMatch(clip -> clip.getFileName().toString().startsWith("air-"));
  }

  @Test
  void aLiveTransmissionLongerThanMemoryIsKeptWhole() throws IOException {
    byte[] quiet = Recordings.encode(new Air(1_000_000).gain(0, 1_000_000, 12).words(), "cs8");
    byte[] loud =
        Recordings.encode(
            new Air(1_000_000).tone(0, 1_000_000, 20, 0.125).gain(0, 1_000_000, 12).words(), "cs8");
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int second = 0; second < 24; second++) {
      all.write(second < 2 || second >= 22 ? quiet : loud);
    }
    Cli.runWithInput(
            new ByteArrayInputStream(all.toByteArray()),
            "detect",
            "-",
            "--format=cs8",
            "--extract",
            folder.resolve("clips"))
        .succeeded();
    assertThat(clips()).hasSize(2);
    byte[] clip = Files.readAllBytes(clips().get(0));
    int first = 2 * metadata(clips().get(0)).at("/captures/0/core:global_index").asInt();
    assertThat(clip.length).isGreaterThan(40_000_000);
    assertThat(Arrays.equals(clip, 0, clip.length, all.toByteArray(), first, first + clip.length))
        .isTrue();
  }
}
