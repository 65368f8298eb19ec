package tripwave.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.support.Cli;

class SettingsTest {
  @TempDir static Path folder;
  private static Path scene;
  private static Cli plain;

  @BeforeAll
  static void record() throws IOException {
    scene = Scene.save(folder.resolve("scene.cs16"));
    plain = Scene.detect(scene);
  }

  private static void assertFindsBothFaults(Cli run) {
    List<JsonNode> events = run.events();
    assertThat(events)
        .extracting(event -> event.get("kind").asText())
        .containsExactly("passing", "lasting");
    long window = run.settings().get("window").asLong();
    assertThat(events.get(0).get("start").asLong()).isCloseTo(Scene.BURST.start(), within(window));
    assertThat(events.get(0).get("end").asLong()).isCloseTo(Scene.BURST.end(), within(window));
    assertThat(events.get(1).get("start").asLong()).isCloseTo(Scene.STEP.start(), within(window));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cu8", "cs8", "cs16", "cf32", "wav", "sigmf-meta"})
  void everyFormatGivesTheSameEvents(String format) throws IOException {
    Cli run = Scene.detect(Scene.save(folder.resolve("same." + format)));
    assertThat(run.settings().get("period").asInt()).isEqualTo(Scene.FRAME);
    assertFindsBothFaults(run);
    for (int k = 0; k < 2; k++) {
      for (String edge : List.of("start", "end")) {
        assertThat(run.events().get(k).get(edge).asInt())
            .isCloseTo(plain.events().get(k).get(edge).asInt(), within(Scene.WINDOW));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--on=float, metric, kld",
    "--metric=l1, metric, l1",
    "--rising, rising, true",
    "--decimate=2, decimate, 2",
    "--bins=24, bins, 24",
    "--window=1k, window, 1000",
    "--threshold=0.5, threshold, 0.5"
  })
  void aFlagIsObeyedAndTheFaultsAreStillFound(String flag, String key, String value) {
    Cli run = Scene.detect(scene, flag);
    assertThat(run.settings().get(key).asText()).isEqualTo(value);
    assertFindsBothFaults(run);
  }

  @Test
  void theEnergyBaselineGivesAStepInDecibels() {
    Cli run = Scene.detect(scene, "--metric=energy", "--threshold=5", "--window=4800");
    assertThat(run.json("run").get(0).get("engine").asText()).isEqualTo("float");
    JsonNode step = run.events().get(run.events().size() - 1);
    assertThat(step.get("start").asLong()).isCloseTo(Scene.STEP.start(), within(4800L));
    assertThat(step.get("score").asDouble()).isCloseTo(6.0, within(1.0));
  }

  @Test
  void silenceAConstantAndNanGiveNoEvent() throws IOException {
    for (int fill : new int[] {0, 0x40, 0xff}) {
      byte[] bytes = new byte[80_000];
      Arrays.fill(bytes, (byte) fill);
      Path file = Files.write(folder.resolve("flat.cf32"), bytes);
      assertThat(Scene.detect(file, "--report", folder.resolve("flat.html")).events()).isEmpty();
    }
  }

  @Test
  void shimazakisRuleGivesALongerWindowMoreBins() {
    int few = Scene.detect(scene, "--bins=auto", "--window=64").settings().get("bins").asInt();
    int many = Scene.detect(scene, "--bins=auto", "--window=4096").settings().get("bins").asInt();
    assertThat(few).isBetween(4, many - 1);
  }

  @Test
  void adjacentWindowsMarkTheEdgesOfFrames() {
    Cli run = Scene.detect(scene, "--period=none", "--window=256", "--threshold=3").succeeded();
    assertThat(run.settings().get("periodic").asBoolean()).isFalse();
    assertThat(run.json("pattern"))
        .isNotEmpty()
        .allSatisfy(
            pattern ->
                assertThat(pattern.get("spacing").asDouble())
                    .isCloseTo(Scene.FRAME, withinPercentage(1)));
  }

  @Test
  void aProfileCarriesTheSettingsToACaptureTooShortToLearnFrom() throws IOException {
    Path profile = folder.resolve("cell.json");
    Scene.detect(scene, "--save-profile", profile).succeeded();
    Cli again = Scene.detect(scene, "--profile", profile);
    assertThat(again.settings()).isEqualTo(plain.settings());
    assertThat(again.events()).isEqualTo(plain.events());

    short[] threeFrames = Arrays.copyOfRange(Scene.iq(), 10 * Scene.FRAME, 16 * Scene.FRAME);
    Path brief = Recordings.write(folder.resolve("brief.cf32"), threeFrames);
    Cli run = Scene.detect(brief, "--profile", profile);
    assertThat(run.settings()).isEqualTo(plain.settings());
    assertThat(run.events()).hasSize(1);
  }

  @Test
  void aWrongProfileIsRefused() throws IOException {
    Path profile = folder.resolve("wrong.json");
    Scene.detect(scene, "--rate=1.92M", "--period=5ms", "--save-profile", profile).succeeded();
    String text = Files.readString(profile);
    Scene.detect(scene, "--rate=2M", "--profile", profile).refused("learned at 1.92 MS/s");
    Files.writeString(profile, text.replace("\"version\" : 1", "\"version\" : 3"));
    Scene.detect(scene, "--profile", profile).refused("wrong.json", "version is 3");
    Files.writeString(profile, text.replace("\"bins\" : 16", "\"bins\" : 1e9"));
    Scene.detect(scene, "--profile", profile).refused("kld.bins");
    for (String key : List.of("rate", "gain_db", "rising")) {
      for (String value : List.of("\"n/a\"", "Infinity")) {
        Files.writeString(profile, text.replaceFirst("(" + key + "\" : )[\\w.]+", "$1" + value));
        Scene.detect(scene, "--profile", profile).refused("wrong.json", key, "must be");
      }
    }
    Files.writeString(profile, text.substring(0, 40));
    Scene.detect(scene, "--profile", profile).refused("wrong.json");
    Files.writeString(profile, "");
    Scene.detect(scene, "--profile", profile).refused("not a tripwave profile");
  }

  @ParameterizedTest
  @CsvSource({
    "--period=0, --period",
    "--period=soon, --period",
    "--period=20ms, rate is unknown",
    "--period=1M, too short",
    "--window=1, --window",
    "--bins=65, --bins",
    "--threshold=0, --threshold",
    "--decimate=0, --decimate",
    "--bin-range=5:-5, --bin-range",
    "--bin-range=a:b, --bin-range",
    "--learn=9, --learn",
    "--method=fft, no method",
    "--verify, --on verilator",
    "--top=-1, --top"
  })
  void aBadFlagIsNamed(String flag, String phrase) {
    Scene.detect(scene, flag).refused(phrase);
  }

  @Test
  void aBadFileGetsAMessageAndATruncatedOneIsUsed() throws IOException {
    Cli.run("detect").refused("no capture");
    Scene.detect(folder.resolve("gone.cu8")).refused("gone.cu8");
    Scene.detect(Files.write(folder.resolve("empty.cu8"), new byte[0]))
        .refused("empty.cu8", "is empty");
    byte[] bytes = Files.readAllBytes(scene);
    Scene.detect(Files.write(folder.resolve("tiny.cs16"), Arrays.copyOf(bytes, 80)))
        .refused("tiny.cs16", "too short");
    Cli cut =
        Scene.detect(
            Files.write(folder.resolve("cut.cs16"), Arrays.copyOf(bytes, bytes.length - 2)));
    assertThat(cut.err()).contains("mid-sample");
    assertThat(cut.summary().get("samples").asInt()).isEqualTo(Scene.SAMPLES - 1);
    assertThat(cut.events()).isEqualTo(plain.events());
  }
}
