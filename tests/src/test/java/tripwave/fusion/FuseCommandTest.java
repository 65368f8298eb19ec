package tripwave.fusion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.io.ClockTime;
import tripwave.support.Browser;
import tripwave.support.Cli;
import tripwave.support.Shared;

class FuseCommandTest {
  private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(5);

  /** A stated threshold spares each run the calibration. */
  private static Cli fuse(Object... args) {
    List<Object> all = new ArrayList<>(List.of("fuse", "--json"));
    Collections.addAll(all, "--cusum-offset", 0, "--threshold", 25);
    Collections.addAll(all, args);
    return Cli.run(all.toArray());
  }

  private static JsonNode onlyEvent(Cli run, long start, long end) {
    assertThat(run.events()).hasSize(1);
    JsonNode event = run.events().get(0);
    assertThat(event.get("start").asLong()).isCloseTo(start, within(1L));
    assertThat(event.get("end").asLong()).isCloseTo(end, within(1L));
    return event;
  }

  private static List<String> texts(JsonNode event, String key) {
    return event.get(key).valueStream().map(JsonNode::asText).toList();
  }

  private Path write(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header, "\n")));
  }

  private double level(boolean changed, double shift) {
    return random.nextGaussian() + (changed ? shift : 0);
  }

  private static String clock(double seconds) {
    return ClockTime.format((double) NOON.getEpochSecond() + seconds);
  }

  /** Rows 300 to 400, two seconds apart, are changed. */
  private Path table() throws IOException {
    return write(
        "site.csv",
        "time,n,north,<b>south</b>,west,deaf,dead\n",
        500,
        row -> {
          boolean on = row >= 300 && row < 400;
          return "%s,%s,%s,%s,%s,%s,127"
              .formatted(
                  clock(2 * row), row, level(on, 4), level(on, 4), level(on, -4), level(on, 0));
        });
  }

  /** A SigMF recording that is loud from 1 s to 1.2 s after noon. */
  private Path capture(String name, int rate, double from, double seconds, int channels)
      throws IOException {
    byte[] bytes = new byte[2 * channels * (int) (rate * seconds)];
    for (int n = 0; n < bytes.length; n++) {
      double time = from + n / (2.0 * channels * rate);
      bytes[n] = (byte) Math.round(random.nextGaussian() * (time >= 1 && time < 1.2 ? 20 : 10));
    }
    Files.write(folder.resolve(name + ".sigmf-data"), bytes);
    return Files.writeString(
        folder.resolve(name + ".sigmf-meta"),
        """
        {"global": {"core:datatype": "ci8", "core:version": "1.0.0", "core:sample_rate": %s,
                    "core:num_channels": %s},
         "captures": [{"core:sample_start": 0, "core:datetime": "%s"}]}
        """
            .formatted(rate, channels, NOON.plusMillis(Math.round(from * 1000))));
  }

  @Test
  void anEventNamesItsTimeAndItsSensors() throws IOException {
    Cli run = fuse(table(), "--missing", 127, "--train", "5min");
    JsonNode event = onlyEvent(run, 300, 400);
    assertThat(event.get("time").asText()).isEqualTo("2024-03-01 12:10:00");
    assertThat(texts(event, "agreed")).containsExactly("north", "<b>south</b>", "west");
    assertThat(texts(event, "fell")).containsExactly("west");
    assertThat(texts(event, "disagreed")).containsExactly("deaf");
    assertThat(texts(event, "silent")).containsExactly("dead");
    assertThat(run.settings().get("train").asInt()).isEqualTo(150);
    assertThat(run.summary().at("/faults/0/sensor").asText()).isEqualTo("dead");
    assertThat(run.json("alarm")).isEmpty();
  }

  @Test
  void liveInputAlarmsBeforeTheEvent() throws IOException {
    byte[] text = Files.readString(table()).getBytes(UTF_8);
    Cli run =
        Cli.runWithInput(
            new ByteArrayInputStream(text), "fuse", "-", "--json", "--columns", "north,west");
    assertThat(run.json().stream().map(line -> line.get("type").asText()))
        .containsExactly("run", "alarm", "event", "summary");
    assertThat(texts(onlyEvent(run, 300, 400), "agreed")).containsExactly("north", "west");
  }

  @Test
  void thePapersSettingsNeedNoTraining() throws IOException {
    Path table =
        write(
            "paper.csv",
            "",
            60,
            row ->
                IntStream.range(0, 100)
                    .mapToObj(sensor -> String.valueOf(level(row >= 30, 1)))
                    .collect(Collectors.joining(",")));
    Cli run = Cli.run("fuse", table, "--paper", "--json");
    assertThat(onlyEvent(run, 30, 60).get("detected").asInt()).isBetween(33, 36);
    assertThat(run.settings().get("threshold").asDouble()).isEqualTo(5);
    JsonNode stopping = Cli.run("fuse", table, "--paper", "--pic", 0.9, "--json").summary();
    assertThat(stopping.get("mean_sensors_used").asDouble()).isBetween(2.0, 10.0);
  }

  @Test
  void writesTheReportAndTheTrace() throws IOException, InterruptedException {
    Path page = folder.resolve("page.html");
    Path trace = folder.resolve("trace.csv");
    Cli run = Cli.run("fuse", table(), "--report", page, "--trace", trace, "--false-alarms", 200);
    assertThat(run.succeeded().out()).contains("rose: north, <b>south</b>; fell: west");
    assertThat(Files.readAllLines(trace))
        .hasSize(501)
        .startsWith("row,cusum,belief,plausibility,sensors_used");
    Browser browser = Browser.open(page);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.dom()).doesNotContain("<b>south");
    assertThat(browser.text())
        .contains("Belief in a change", "Dempster", "CUSUM: PCR5", "CUSUM: nLLR", "SumCUSUM");
  }

  @Test
  void subBandsAreSensorsAndMissedSweepsKeepTheirRows() throws IOException {
    Path log =
        write(
            "sweeps.csv",
            "",
            300,
            line -> {
              int sweep = line < 100 ? line : line + 20;
              return IntStream.range(0, 8)
                  .mapToObj(bin -> ", " + level(bin < 6 && sweep >= 200 && sweep < 260, 6))
                  .collect(
                      Collectors.joining(
                          "", clock(sweep).replace(" ", ", ") + ", 90e6, 98e6, 1e6, 10", ""));
            });
    JsonNode event = onlyEvent(fuse(log, "--channel-width", "2M"), 200, 260);
    assertThat(texts(event, "agreed")).containsExactly("90-92 MHz", "92-94 MHz", "94-96 MHz");
    assertThat(event.get("time").asText()).isEqualTo("2024-03-01 12:03:20");
    fuse(log, "--band", "1M:2M").refused("no bins from 1-2 MHz", "90-98 MHz");
  }

  @Test
  void tablesAreJoinedByTheirClocks() throws IOException {
    Path slow =
        write("slow.csv", "time,dB\n", 500, n -> clock(100 + 2 * n) + "," + level(n / 100 == 3, 4));
    Path fast =
        write("fast.csv", "time,dB\n", 1100, n -> clock(n) + "," + level(n >= 700 && n < 900, 4));
    assertThat(texts(onlyEvent(fuse(fast, slow), 300, 400), "agreed"))
        .containsExactly("fast.csv", "slow.csv");
    fuse(fast, slow, "--offsets", "0,0").refused("slow.csv", "a row every 2 s");
    Path late = write("late.csv", "time,dB\n", 50, n -> clock(5000 + n) + "," + level(false, 0));
    fuse(fast, late).refused("fast.csv", "do not overlap in time");
  }

  @Test
  void listsArePairedByOffsets() throws IOException {
    Path a = write("a.txt", "", 500, n -> "" + level(n / 100 == 3, 4));
    Path b = write("b.txt", "", 600, n -> "" + level(n / 100 == 4, 4));
    onlyEvent(fuse(a, b, "--offsets", "300,400"), 300, 400);
  }

  @Test
  void capturesOfDifferentRatesAndStartsKeepStep() throws IOException {
    Path a = capture("a", 100_000, 0.001, 1.5, 1);
    Path b = capture("b", 250_500, 0.4, 1.5, 1);
    Cli stamped = fuse(a, b);
    JsonNode event = onlyEvent(stamped, 600, 800);
    assertThat(event.get("agreed")).hasSize(2);
    assertThat(texts(event, "start_samples")).containsExactly("99900", "150300");
    assertThat(stamped.err()).contains("a.sigmf-meta: ends at row 1101");
    assertThat(fuse(a, b, "--offsets", "99900,600ms").events()).isEqualTo(stamped.events());
  }

  @Test
  void eachChannelIsASensor() throws IOException {
    assertThat(onlyEvent(fuse(capture("a", 100_000, 0.5, 1, 3)), 500, 700).get("agreed"))
        .hasSize(3);
  }

  @Test
  void capturesThatCannotBeAlignedAreRefused() throws IOException {
    Path a = capture("a", 1000, 0, 2, 1);
    fuse(a, capture("b", 1000, 5, 2, 1)).refused("a.sigmf-meta", "ends 3 s before", "not overlap");
    Path raw = Files.copy(folder.resolve("a.sigmf-data"), folder.resolve("raw.cs8"));
    fuse(a, raw).refused("raw.cs8", "no sample rate");
    fuse(a, raw, "--rate", 1000).refused("raw.cs8", "no start time", "--offsets");
    fuse(a, table()).refused("site.csv", "is a capture");
    fuse(a, "--step", "1s").refused("ends after 2 rows", "--step");
  }

  @ParameterizedTest
  @CsvSource({
    "--train 501, 'ends after 500 rows, but training takes 501'",
    "--train 3, --train must be from 10",
    "--window 600, before one window is full",
    "--offsets 1;2, one position for each file",
    "--step 1ms, is for captures",
    "--mean 0, go together",
    "--false-alarms 5, Give one of them",
    "--method llr --pic 0.9, is for dempster and pcr5",
    "--columns east, east"
  })
  void badFlagsNameTheCause(String flags, String cause) throws IOException {
    List<Object> args = new ArrayList<>(List.of(flags.replace(';', ',').split(" ", -1)));
    args.add(table());
    fuse(args.toArray()).refused(cause);
  }

  @Test
  void shortRowsAreGapsAndLongOnesAreRefused() throws IOException {
    IntFunction<String> row = n -> level(n / 100 == 3, 4) + "," + level(n / 100 == 3, 4);
    Cli gappy = fuse(write("short.csv", "a,b\n", 500, n -> n == 250 ? "0.5" : row.apply(n)));
    onlyEvent(gappy, 300, 400);
    assertThat(gappy.err()).contains("too short", "line 252");
    Path longer = write("long.csv", "a,b\n", 500, n -> n == 250 ? "1,2,3" : row.apply(n));
    fuse(write("void.csv", "a,b\n", 99, n -> n < 50 ? "NaN,NaN" : row.apply(n)))
        .refused("void.csv", "no sensor has 5 readings");
    fuse(longer).refused("line 252", "3 cells");
    fuse(longer, "--trace", longer).refused("long.csv");
  }

  @Test
  void thePersonInTheBasementIsSeenOnlyWithACalibratedOffset() {
    Path links = Shared.data("rss-basement.txt");
    Cli run = Cli.run("fuse", links, "--missing", 127, "--train", 50, "--json");
    assertThat(run.settings().get("sensors").asInt()).isEqualTo(720);
    assertThat(run.events().get(0).get("detected").asInt()).isBetween(65, 90);
    assertThat(
            Cli.run("fuse", links, "--missing", 127, "--train", 50, "--paper", "--json").events())
        .isEmpty();
  }

  @Test
  void threeReceiversGiveOneEventForEachCarrierDip() {
    Cli run =
        Cli.run(
            "fuse",
            Shared.data("dcf77-hb9odp.wav"),
            Shared.data("dcf77-jo51xl.wav"),
            Shared.data("dcf77-pa0rdt.wav"),
            "--json");
    List<JsonNode> events = run.events();
    assertThat(run.summary().get("faults")).isEmpty();
    assertThat(events).hasSize(30);
    int[] firstDips = {9843, 3324, 5069};
    for (int dip = 0; dip < events.size(); dip++) {
      assertThat(events.get(dip).get("agreed")).hasSize(3);
      for (int site = 0; site < firstDips.length; site++) {
        assertThat(events.get(dip).get("start_samples").get(site).asInt())
            .isCloseTo(firstDips[site] + 12_001 * dip, within(240));
      }
    }
  }
}
