package tripwave.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.io.capture.Annotation;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SigmfAnnotator;
import tripwave.support.Programs;
import tripwave.support.Shared;

/** What the annotator writes is judged by the reference implementation, the sigmf package. */
class AnnotationTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<Annotation> EVENTS =
      List.of(
          Annotation.of(300, 400, "late", "<b>\"süd\"</b>"),
          Annotation.of(10, 20, "early", "").withBand(-100, 250));
  private static final String VALIDATE =
      """
      import sys, warnings, sigmf
      warnings.simplefilter("error", UserWarning)
      for name in sys.argv[1:]:
          recording = sigmf.fromfile(name)
          recording.validate()
          print(recording.sample_count, len(recording.get_annotations()))
      """;
  private static final String DEVIANT =
      """
      {"global": {"core:datatype": "cu8_le", "core:sample_rate": "1000", "core:author": null,
                  "core:extensions": [{"name": "lab", "version": "1.0.0", "optional": true}],
                  "lab:notes": {"gain": 0.12345678901234567890123, "crew": ["Zoë"]}},
       "captures": [{"core:sample_start": 200, "core:frequency": 9000}, {"core:frequency": 5000}],
       "annotations": [{"core:sample_start": 100, "core:sample_count": 5, "lab:mine": true}]}
      """;

  @TempDir Path folder;

  @Test
  void existingMetadataIsKeptAndARerunReplacesOnlyItsOwn() throws IOException {
    Path file = deviantPair();
    annotate(file, null);
    String first = Files.readString(file);
    assertThat(Files.readString(annotate(file, null)))
        .isEqualTo(first)
        .contains("0.12345678901234567890123");
    JsonNode written = JSON.readTree(first);
    JsonNode original = JSON.readTree(DEVIANT);
    assertThat(written.at("/global/lab:notes")).isEqualTo(original.at("/global/lab:notes"));
    assertThat(written.at("/annotations/1")).isEqualTo(original.at("/annotations/0"));
    assertThat(written.findValuesAsText("core:freq_lower_edge")).containsExactly("4900", "8500");
    assertThat(written.findValuesAsText("core:freq_upper_edge")).containsExactly("5250", "9500");
    assertThat(written.at("/annotations/2/core:comment").asText())
        .isEqualTo(EVENTS.get(0).comment());
  }

  @Test
  void anotherRecordingIsNeverOverwritten() throws IOException {
    Path file = deviantPair();
    Path raw = Files.write(folder.resolve("other.cs8"), new byte[1000]);
    assertThatThrownBy(() -> annotate(raw, file)).hasMessageContaining("another recording");
    assertThat(file).content(UTF_8).isEqualTo(DEVIANT);
    assertThat(annotate(raw, null)).isEqualTo(annotate(raw, null)).hasFileName("other.sigmf-meta");
  }

  @Test
  void madeUpRecordingsValidate() throws Exception {
    Path wide =
        Files.write(folder.resolve("wide_2M_48k.cs24"), Arrays.copyOf(new byte[] {0, 1, 64}, 3001));
    Path copy = annotate(wide, null);
    assertThat(validate(annotate(deviantPair(), null), copy)).containsExactly("500 3", "500 2");
    assertThat(Files.readAllBytes(folder.resolve("wide_2M_48k.sigmf-data")))
        .startsWith(0, 0, 1, 64, 0);
  }

  @Test
  void realRecordingsValidate() throws Exception {
    Path[] written =
        Stream.of("sigmf-logo.sigmf-meta", "eloran-anthorn.wav", "lte-fdd.cu8")
            .map(name -> annotate(Shared.data(name), folder))
            .toArray(Path[]::new);
    assertThat(validate(written)).containsExactly("288000 5", "121856 2", "1920000 2");
  }

  private Path deviantPair() throws IOException {
    Files.write(folder.resolve("x.sigmf-data"), Arrays.copyOf(new byte[] {1}, 1000));
    return Files.writeString(folder.resolve("x.sigmf-meta"), DEVIANT);
  }

  private static Path annotate(Path file, Path target) {
    try (Capture capture = Capture.open(file, CaptureHints.NONE)) {
      SigmfAnnotator annotator = SigmfAnnotator.prepare(capture, target);
      annotator.write("test", EVENTS);
      return annotator.target();
    }
  }

  private static List<String> validate(Path... files) throws Exception {
    Path programs = Programs.fromPyPi("sigmf", "1.14.0");
    Stream<Object> command = Stream.of(programs.resolve("python"), "-c", VALIDATE);
    return Programs.run(programs, Stream.concat(command, Stream.of(files)).toArray())
        .lines()
        .toList();
  }
}
