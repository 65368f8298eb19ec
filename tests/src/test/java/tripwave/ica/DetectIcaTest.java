package tripwave.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.scene.Hop;
import tripwave.model.scene.HopperScene;
import tripwave.support.Cli;
import tripwave.support.Shared;

class DetectIcaTest {
  private static final HopperScene SCENE = new HopperScene(1, 4, 6, 8);
  private static final int CLEAN = 25_000;

  @TempDir static Path folder;
  private static Path hopper;

  @BeforeAll
  static void record() throws IOException {
    hopper = write("hopper.cs16", SCENE.iq());
  }

  @Test
  void anIdleCellHasNoEvent() {
    assertThat(detect(Shared.data("lte-tdd-idle.cu8")).succeeded().events()).isEmpty();
  }

  @Test
  void aRemoteControlShowsItsThreeMessages() {
    List<JsonNode> events =
        detect(Shared.data("ism-remote-urh.complex16s"), "--train", 40_000).succeeded().events();
    assertThat(events.stream().mapToDouble(event -> event.path("start").asDouble()).toArray())
        .containsExactly(new double[] {43_673, 381_330, 718_954}, within(1024.0));
    assertThat(events).allMatch(event -> event.has("low_cycles") && !event.has("low_hz"));
    assertThat(events).allMatch(event -> event.path("low_cycles").asDouble() >= -0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"float", "fixed"})
  void eventsBoundEachHopInTimeAndFrequency(String engine) {
    List<JsonNode> events =
        detect(hopper, "--on", engine, "--rate", "20M", "--frequency", "2.44G")
            .succeeded()
            .events();
    assertThat(events).hasSameSizeAs(SCENE.hops());
    for (int n = 0; n < events.size(); n++) {
      Hop hop = SCENE.hops().get(n);
      JsonNode event = events.get(n);
      double hertz = 2.44e9 + hop.frequency() * HopperScene.RATE;
      assertThat(event.path("start").asInt()).isCloseTo(hop.start(), within(1024));
      assertThat(event.path("end").asInt()).isCloseTo(hop.end(), within(1024));
      assertThat(event.path("low_hz").asDouble()).isBetween(hertz - 3e5, hertz);
      assertThat(event.path("high_hz").asDouble()).isBetween(hertz, hertz + 3e5);
    }
  }

  @ParameterizedTest
  @CsvSource({"spectrum,frozen", "power,forgetting", "amplitude,endless"})
  void theCoreGivesTheModelsEventsWithAndWithoutVerifying(String event, String memory) {
    Object[] flags = {"--event", event, "--memory", memory, "--sigmas", 1.7, "--run-length", 2};
    List<JsonNode> expected = detect(hopper, flags).succeeded().events();
    assertThat(expected).isNotEmpty();
    assertThat(detect(hopper, flags, "--on", "verilator").succeeded().events()).isEqualTo(expected);
    Cli verified = detect(hopper, flags, "--on", "verilator", "--verify").succeeded();
    assertThat(verified.events()).isEqualTo(expected);
    assertThat(verified.summary().path("verified_words").asLong()).isGreaterThan(99_000);
  }

  @Test
  void icarusGivesTheModelsEvents() throws IOException {
    int start = SCENE.hops().get(0).start();
    Path brief =
        write("hop.cs16", Arrays.copyOfRange(SCENE.iq(), 2 * start - 4400, 2 * start + 800));
    Object[] flags = {"--fft", 64, "--train", 2048, "--bins", 16};
    List<String> expected = spans(detect(brief, flags));
    assertThat(expected).hasSize(1);
    assertThat(spans(detect(brief, flags, "--on", "icarus", "--verify"))).isEqualTo(expected);
  }

  @Test
  void theDemoFindsEveryHopInVerilogAndNothingElse() {
    Cli run = Cli.run("demo", "ica", "-o", folder.resolve("demo"), "--json").succeeded();
    assertThat(run.json("planted"))
        .hasSize(8)
        .allSatisfy(
            hop ->
                assertThat(hop.at("/found/start").asInt())
                    .isCloseTo(hop.get("start").asInt(), within(1024)));
    assertThat(run.json("extra")).isEmpty();
    assertThat(run.summary().get("verified").asBoolean()).isTrue();
    assertThat(folder.resolve("demo/tw_ica/tw_ica.v")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectrum", "power", "amplitude"})
  void aProfileOrACleanFileAtAnotherGainStandsInForTraining(String event) throws IOException {
    // Single samples show a hop only if it is well above the wideband frame.
    short[] iq = new HopperScene(1, 4, 16, 17).iq();
    Path loud = write("loud.cs16", iq);
    Path profile = folder.resolve(event + ".json");
    Object[] flags = {"--event", event, "--run-length", 3};
    List<String> expected = spans(detect(loud, flags, "--save-profile", profile));
    assertThat(expected).hasSize(4);
    assertThat(spans(detect(loud, "--profile", profile))).isEqualTo(expected);
    assertThat(spans(detect(loud, "--profile", profile, "--gain", "-6.02"))).isEqualTo(expected);
    Path clean = write("clean.cs16", Arrays.copyOf(iq, 2 * CLEAN));
    assertThat(spans(detect(loud, flags, "--train", clean))).isEqualTo(expected);
    detect(hopper, "--train", clean, "--csv", clean).refused("clean.cs16");
    detect(hopper, "--profile", profile, "--bins", 16).refused("add --train");
  }

  @Test
  void aDamagedProfileNamesItsKey() throws IOException {
    Path profile = folder.resolve("damaged.json");
    detect(hopper, "--save-profile", profile).succeeded();
    Files.writeString(profile, Files.readString(profile).replaceFirst("(counts\" : \\[ )", "$1-"));
    detect(hopper, "--profile", profile).refused("damaged.json", "ica.counts");
  }

  @Test
  void standardInputGivesAnAlarmBeforeEachEvent() throws IOException {
    Cli live =
        Cli.runWithInput(
            new ByteArrayInputStream(Files.readAllBytes(hopper)),
            (Object[]) "detect - --format cs16 --method ica --train 25k --json".split(" ", -1));
    assertThat(spans(live)).isEqualTo(spans(detect(hopper)));
    assertThat(live.json().stream().map(line -> line.path("type").asText()))
        .containsSubsequence("alarm", "event", "alarm", "event");
  }

  @Test
  void theTraceAndTheReportHoldTheInformationAndTheBoxes() throws IOException {
    Path trace = folder.resolve("trace.csv");
    Path report = folder.resolve("report.html");
    JsonNode first =
        detect(hopper, "--rate", "1024", "--trace", trace, "--report", report)
            .succeeded()
            .events()
            .get(0);
    List<String> rows = Files.readAllLines(trace);
    assertThat(rows).hasSize(1 + (125_000 / 1024 - CLEAN / 1024) * 1024);
    assertThat(rows.get(0)).isEqualTo("sample,frequency_hz,information");
    assertThat(rows.get(1)).startsWith("24576,-512,");
    assertThat(report).content().contains("\"Information\"", "\"Spectrogram\"");
    String box =
        Stream.of("start", "end", "low_hz", "high_hz")
            .map(key -> first.path(key).asText())
            .collect(Collectors.joining(",", "[", "]"));
    assertThat(Pattern.compile(Pattern.quote(box)).matcher(Files.readString(report)).results())
        .as("the box, on both maps")
        .hasSize(2);
  }

  @Test
  void annotationsCarryTheFrequencyEdges() throws IOException {
    Path meta = folder.resolve("marked.sigmf-meta");
    List<JsonNode> events =
        detect(hopper, "--rate", "20M", "--frequency", "2.44G", "--annotate", meta)
            .succeeded()
            .events();
    JsonNode first = new ObjectMapper().readTree(meta.toFile()).path("annotations").get(0);
    assertThat(first.path("core:freq_lower_edge").asDouble())
        .isEqualTo(events.get(0).path("low_hz").asDouble())
        .isLessThan(first.path("core:freq_upper_edge").asDouble());
  }

  @Test
  void unusableTrainingGetsAClearMessage() throws IOException {
    detect(write("silent.cs16", new short[200_000])).refused("silent.cs16", "constant");
    detect(hopper, "--train", 500).refused("hopper.cs16", "500 samples are too few", "8,192");
    detect(hopper, "--train", "1M").refused("it has 125,000 samples", "nothing to search");
    detect(hopper, "--train", "2ms").refused("rate is unknown");
    detect(hopper, "--train", "clen.cs16").refused("there is no file 'clen.cs16'");
    detect(write("brief.cs16", Arrays.copyOf(SCENE.iq(), 4000))).refused("it has 2,000 samples");
  }

  @Test
  void flagsThatConflictAreRefusedAndAnUnreachableThresholdIsFlagged() {
    detect(hopper, "--sigmas", 2, "--threshold", 9).refused("Give one of them");
    detect(hopper, "--event", "power", "--fft", 256).refused("--event spectrum");
    detect(hopper, "--sigmas", "1e308").refused("--sigmas must be");
    detect(hopper, "--run-length", 257).refused("--run-length must be from 1 to 256");
    detect(hopper, "--min-frames", 0).refused("--min-frames must be from 1");
    detect(hopper, "--fft", 1000).refused("power of two");
    detect(hopper, "--memory", "endless", "--span", "1M").refused("--memory forgetting");
    assertThat(detect(hopper, "--sigmas", 9).succeeded().err()).contains("none is above");
  }

  private static List<String> spans(Cli run) {
    return run.succeeded().events().stream()
        .map(event -> event.path("start") + ".." + event.path("end"))
        .toList();
  }

  private static Cli detect(Path file, Object... flags) {
    Stream<Object> flat =
        Arrays.stream(flags)
            .flatMap(flag -> flag instanceof Object[] some ? Arrays.stream(some) : Stream.of(flag));
    return Cli.run(
        Stream.concat(Stream.of("detect", file, "--method", "ica", "--json"), flat).toArray());
  }

  private static Path write(String name, short[] iq) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * iq.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(iq);
    return Files.write(folder.resolve(name), bytes.array());
  }
}
