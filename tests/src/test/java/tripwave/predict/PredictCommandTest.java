package tripwave.predict;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleReader;
import tripwave.support.Browser;
import tripwave.support.Cli;
import tripwave.support.Shared;

class PredictCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "dmr-call.sigmf-meta,1,1",
    "dmr-call.sigmf-meta,10,1",
    "dmr-call.sigmf-meta,1,10",
    "lte-tdd-cyclic.cu8,1,1",
    "lte-tdd-cyclic.cu8,10,1",
    "lte-tdd-cyclic.cu8,1,10"
  })
  void halvesTheErrorOnRealCapturesAtAStepOfItsOwn(String name, int up, int down)
      throws IOException {
    Path file = up == down ? Shared.data(name) : resampled(Shared.data(name), up, down);
    JsonNode errors = predict(file).summary().path("errors");
    double half = errors.path("no_flip").asDouble() / 2;
    assertThat(errors.path("lognormal").asDouble()).isLessThan(half);
    assertThat(errors.path("empirical").asDouble()).isLessThan(half);
  }

  @Test
  void aPipeGivesWhatTheFileGives() throws IOException {
    Path file = Shared.data("dmr-call.sigmf-data");
    try (InputStream in = Files.newInputStream(file)) {
      Cli piped = Cli.runWithInput(in, "predict", "-", "--format", "cf32", "--gain", "0", "--json");
      assertThat(piped.succeeded().summary()).isEqualTo(predict(file, "--gain", "0").summary());
    }
  }

  @Test
  void scoresATableAndNamesSubBandsThatNeverFlip() throws IOException {
    Path trace = folder.resolve("trace.csv");
    Path table =
        write(
            "keyed,on,off,dead\n"
                + rows(1008, n -> n % 30 / 20 + (n % 600 == 0 ? ",,,\n" : ",1,0,\n")));
    Cli run = predict(table, "--columns", "0-3", "--sei", "205", "--trace", trace);

    assertThat(run.json("sub_band"))
        .map(band -> band.path("state").asText())
        .containsExactly("alternating", "always_busy", "always_idle", "no_data");
    assertThat(run.json("sub_band").subList(1, 4))
        .map(band -> band.path("will_be_free").asText("unknown"))
        .containsExactly("false", "true", "unknown");
    assertThat(Cli.run("predict", table, "--sei", "205").out())
        .contains("0.00 of the error of assuming no flip: original, lognormal, empirical.");
    JsonNode keyed = run.json("sub_band").get(0);
    assertThat(keyed.at("/busy/mean").asDouble()).isEqualTo(10);
    assertThat(keyed.at("/idle/mean").asDouble()).isEqualTo(20);
    assertThat(keyed.path("will_be_free").asBoolean())
        .as("idle now, and busy from row 1010")
        .isFalse();
    // Rows 210 to 1007 hold 26 starts and 27 ends of a burst, and each costs a latency of 5.
    assertThat(run.json("method"))
        .map(m -> m.path("method").asText() + " " + m.path("collisions") + " " + m.path("missed"))
        .containsExactly("no_flip 130 135", "original 0 0", "lognormal 0 0", "empirical 0 0");
    assertThat(run.summary().path("missing").asInt()).isEqualTo(1008 + 4);
    assertThat(Files.readAllLines(trace))
        .hasSize(1 + 4 * 1008)
        .contains("row,sub_band,busy,no_flip,original,lognormal,empirical", "980,0,1,1,0,0,0");
  }

  @Test
  void readsASweepLogAcrossMissedSweeps() throws IOException {
    Path log =
        write(
            rows(
                600,
                n ->
                    n == 305
                        ? ""
                        : "2024-03-01, 06:%02d:%02d, 433000000, 433400000, 100000.00, 16, -50.1, -50.3, %d, -50.2, -50.2\n"
                            .formatted(n / 60, n % 60, n % 20 < 12 ? -20 : -50)));
    Cli run = predict(log, "--latency", "3s");
    assertThat(run.settings().path("latency").asInt()).isEqualTo(3);
    assertThat(run.json("sub_band"))
        .map(band -> band.path("flips").asInt())
        .containsExactly(0, 0, 59, 0);
    assertThat(run.summary().path("steps").asInt()).isEqualTo(600);
    assertThat(run.summary().at("/errors/empirical").asDouble()).isZero();
    assertThat(predict(log, "--band", "433.15M:433.35M").json("sub_band")).hasSize(2);
    Cli.run("predict", log, "--band", "88M:108M").refused("0 bins in --band", "It covers");
  }

  @ParameterizedTest
  @CsvSource({"--on,fixed", "--on,float", "--model,gaussian", "--model,textbook", "--hazard,learn"})
  void everyFormBeatsAssumingNoFlipInTheSimulation(String flag, String value) {
    JsonNode errors = predict("--simulate", "--pairs", 200, flag, value).summary().path("errors");
    assertThat(errors.path("empirical").asDouble())
        .isLessThan(0.6 * errors.path("no_flip").asDouble());
  }

  @Test
  void theSimulatedCoreTimesAndWeighsAsTheModelDoes() throws IOException {
    Path table =
        write(rows(9000, n -> n / 11 % 2 + "," + n * n / 70_001 % 2 + "," + n / 33 % 2 + "\n"));
    Cli simulated = predict(table, "--on", "verilator", "--verify");
    Cli model = predict(table);
    assertThat(simulated.json("sub_band")).isEqualTo(model.json("sub_band"));
    int intervals =
        model.json("sub_band").stream().mapToInt(band -> band.path("flips").asInt() - 1).sum();
    assertThat(simulated.summary().path("verified_words").asInt()).isEqualTo(6 * intervals);
  }

  @Test
  void theHostTimesMoreSubBandsThanTheCoreCan() throws IOException {
    Path table =
        write(
            rows(
                700,
                n ->
                    IntStream.range(0, 64)
                        .mapToObj(band -> "" + n / (6 + band % 9) % 2)
                        .collect(Collectors.joining(",", "", "\n"))));
    List<JsonNode> methods = predict(table).json("method");
    assertThat(methods).isEqualTo(predict(table, "--on", "float").json("method"));
    assertThat(methods.get(3).path("error").asDouble()).isZero();
  }

  @Test
  void warnsOfAnIntervalThatIsTooLongToTime() throws IOException {
    assertThat(predict(write("0\n" + "1\n".repeat(65_534) + "0\n")).err()).isEmpty();
    assertThat(predict(write("0\n" + "1\n".repeat(70_000) + "0\n")).err())
        .contains("intervals reached 65,535 steps");
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    Cli.run("predict").refused("either a FILE or --simulate");
    Cli.run("predict", write("1\n")).refused("too short", "1 row");
    Cli.run("predict", write("1\n0\n")).refused("too short", "2 rows");
    Path levels = write("level\n" + rows(200, n -> n % 20 < 10 ? "-80\n" : "-40\n"));
    Cli.run("predict", levels).refused("line 2", "-80", "--threshold");
    assertThat(predict(levels, "--threshold", "-60").json("sub_band").get(0).path("flips").asInt())
        .isEqualTo(19);
    Cli.run("predict", levels, "--step", "64").refused("--step is for a capture");
    Cli.run("predict", levels, "--seed", "2").refused("--seed is for --simulate");
    Cli.run("predict", "--simulate", "--alpha", "1").refused("alpha");
    Cli.run("predict", "--simulate", "--latency", "0").refused("--latency must be from 1");
  }

  @Test
  void theReportShowsOccupancyPredictionsAndCollisions() throws Exception {
    Path page = folder.resolve("page.html");
    predict("--simulate", "--pairs", 40, "--report", page);
    Browser browser = Browser.open(page, "return sharedView.range[1] - sharedView.range[0];");
    assertThat(browser.result()).as("steps in view at first").isEqualTo("1000");
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.text())
        .containsSubsequence("Occupancy", "Predictions: empirical", "collision", "assume no flip");
  }

  private static Cli predict(Object... words) {
    List<Object> all = new ArrayList<>(List.of("predict", "--json"));
    all.addAll(List.of(words));
    return Cli.run(all.toArray()).succeeded();
  }

  /** Interpolates linearly, then averages. The copy holds at most 3 M samples. */
  private Path resampled(Path file, int up, int down) throws IOException {
    short[] iq = new short[2 * (3_000_000 / up)];
    int samples;
    try (Capture capture = Capture.open(file, CaptureHints.NONE);
        SampleReader reader = capture.reader()) {
      samples = (reader.readFully(iq, 0, iq.length / 2) - 1) * up / down;
    }
    ByteBuffer copy = ByteBuffer.allocate(8 * samples).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; n < 2 * samples; n++) {
      float sum = 0;
      for (int at = n / 2 * down; at < (n / 2 + 1) * down; at++) {
        int before = at / up * 2 + n % 2;
        sum += iq[before] + (iq[before + 2] - iq[before]) * (at % up) / (float) up;
      }
      copy.putFloat(sum / down / 32_768);
    }
    return Files.write(folder.resolve("copy.cf32"), copy.array());
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("input.csv"), text);
  }
}
