package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.detect.Child;
import tripwave.driver.Device;
import tripwave.driver.Link;
import tripwave.driver.Links;
import tripwave.support.Cli;
import tripwave.support.Server;

/** jSerialComm, through the pseudo-terminal of {@code serve}, to the pins of a board's top. */
@Timeout(300)
class SerialTest {
  @TempDir static Path folder;
  private static Server shared;

  @BeforeAll
  static void serve() throws IOException {
    shared = Server.start("kld", folder.resolve("board"));
  }

  @AfterAll
  static void unplug() throws Exception {
    shared.stop();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@2.94M", "@3060000"})
  void aRealCaptureIsVerifiedWithTheBaudRateUpToTwoPercentOff(String baud) throws IOException {
    Rigs.verifyOnCapture(shared.address() + baud);
  }

  @Test
  void aWrongBaudRateIsNamedAndCountedAndProbeThenFindsTheBoard() throws IOException {
    Device.open(Links.open(shared.address()), Rigs.PATIENT).close();
    try (Link slow = Links.open(shared.address() + "@1M")) {
      // Slow zeros have no stop bit. Slow ones make a bad header, whose fault shows they arrived,
      // unless none of its bytes can be framed at this rate.
      byte[] bytes = {0, 0, 0, -1, -1, -1, -1};
      slow.write(bytes, 0, bytes.length);
      long deadline = System.nanoTime() + Duration.ofSeconds(2).toNanos();
      while (slow.read(bytes, 0, bytes.length) == 0 && System.nanoTime() - deadline < 0) {
        Thread.onSpinWait();
      }
    }
    assertThatThrownBy(
            () -> Device.open(Links.open(shared.address() + "@2M"), Duration.ofSeconds(1)))
        .hasMessageContainingAll("no tripwave core answered", "baud rate");

    Cli run = Cli.run("probe", "--on", shared.address(), "--seconds", 0.1, "--json").succeeded();
    JsonNode device = run.json("device").get(0);
    assertThat(device.get("core").asText()).isEqualTo("kld");
    assertThat(device.at("/sizes/max_period").asInt()).isEqualTo(65_536);
    assertThat(device.at("/shell/link_errors").asInt()).isPositive();
    assertThat(run.summary().get("link_errors").asInt()).isZero();
    assertThat(run.summary().get("bytes_per_second").asInt()).isPositive();
  }

  @Test
  void aFileFasterThanTheLinkIsDecimatedOnTheHostAndGivesTheModelsEvents(@TempDir Path scratch)
      throws IOException {
    Path file =
        Files.write(scratch.resolve("burst.cu8"), Rigs.start("lte-tdd-burst.cu8", 2 * 260_000));
    Cli run =
        Cli.run(
                "detect",
                file,
                "--rate",
                "1.92M",
                "--period",
                38_400,
                "--on",
                shared.address(),
                "--verify",
                "--json")
            .succeeded();
    assertThat(run.settings().get("decimate").asInt()).isEqualTo(13);
    assertThat(run.err()).contains("the link carries 149 kS/s", "the host decimates by 13");
    assertThat(run.summary().get("link_errors").asInt(-1)).isZero();
    assertThat(run.summary().get("verified").asBoolean()).isTrue();
    assertThat(run.events().get(0).get("start").asInt()).isBetween(217_000, 222_000);
  }

  @ParameterizedTest
  @CsvSource({"--json,134 kS/s,15", "--verify,65.5 kS/s,30"})
  void aLiveStreamIsLeftRoomAndATraceTakesMore(String flag, String rate, int decimation)
      throws IOException {
    Cli run =
        Rigs.detect(
                "lte-tdd-idle.cu8",
                2 * 60_000,
                "--format",
                "cu8",
                "--rate",
                "1.92M",
                "--period",
                19_202,
                "--on",
                shared.address(),
                flag)
            .succeeded();
    assertThat(run.err()).contains("the link carries " + rate, "decimates by " + decimation);
  }

  /** The source never waits, and goes on until the terminal has shown a status with an overrun. */
  @Test
  void aTerminalShowsRateShareAndErrorsAndEveryOverrunSampleIsCounted(@TempDir Path scratch)
      throws Exception {
    Path radio = Rigs.pipe(scratch.resolve("radio"));
    ProcessBuilder builder =
        Child.builder(
            List.of("-XX:TieredStopAtLevel=1"),
            "detect",
            radio,
            "--format",
            "cu8",
            "--rate",
            "48k",
            "--realtime",
            "--period",
            "none",
            "--window",
            8192,
            "--decimate",
            256,
            "--on",
            shared.address(),
            "--json");
    builder
        .command()
        .addAll(0, List.of("python3", "-c", "import pty, sys; pty.spawn(sys.argv[1:])"));
    builder.environment().put("TERM", "xterm");
    Path screen = scratch.resolve("screen");
    Process terminal = builder.redirectOutput(screen.toFile()).start();
    Pattern status =
        Pattern.compile("\\r(detect .* samples/s .*% of real time, 0 errors, .* overrun)\033");
    byte[] noise = new byte[1 << 16];
    new SplittableRandom(1).nextBytes(noise);
    long samples = 0;
    try {
      try (OutputStream source = Files.newOutputStream(radio)) {
        for (; !status.matcher(Files.readString(screen)).find(); samples += noise.length / 2) {
          source.write(noise);
          Thread.sleep(5);
        }
      }
      terminal.waitFor();
    } finally {
      terminal.destroyForcibly();
    }
    String shown = Files.readString(screen);
    assertThat(shown).contains("came faster than they were used");
    JsonNode summary =
        new ObjectMapper().readTree(shown.substring(shown.indexOf("{\"type\":\"summary")));
    assertThat(summary.get("samples").asLong() + summary.get("overrun").asLong())
        .isEqualTo(samples);
  }

  @Test
  void theBenchExampleNeedsOnlyTheDriverAndTheModel(@TempDir Path classes) throws Exception {
    BenchExample example = BenchExample.compile(classes);
    String event = "an event from sample 30\\d\\d to \\d+";
    assertThat(example.run()).matches("The model finds " + event + "\\R.*serial:PORT.*\\R");
    assertThat(example.run(shared.address()))
        .matches("The model finds (" + event + ")\\RThe board finds \\1\\RThey agree.\\R");
  }

  @Test
  void anotherCoreIsNamed(@TempDir Path scratch) throws IOException {
    Path series =
        Files.writeString(scratch.resolve("series.csv"), "level\n" + "1\n2\n4\n".repeat(20));
    Cli run = Cli.run("changes", series, "--on", shared.address());
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("holds the kld core, not bocd", "tripwave build bocd");
  }

  @Test
  void theIcaCoreGivesTheModelsBoxesOverTheLink() throws Exception {
    String flags = "--format cf32 --rate 1M --method ica --fft 256 --train 7680";
    List<JsonNode> expected =
        Rigs.detect("dmr-call.sigmf-data", 8 * 10_000, (Object[]) flags.split(" ", -1)).events();
    assertThat(expected).hasSize(1);
    Server server = Server.start("ica", folder.resolve("ica"));
    try {
      Object[] onBoard = (flags + " --verify --on " + server.address()).split(" ", -1);
      Cli run = Rigs.detect("dmr-call.sigmf-data", 8 * 10_000, onBoard).succeeded();
      assertThat(run.events()).isEqualTo(expected);
      assertThat(run.err()).contains("the link carries 149 kS/s", "slower than real time");
      assertThat(run.summary().get("verified_words").asInt()).isGreaterThan(2000);
    } finally {
      server.stop();
    }
  }

  @Test
  void changesAndPredictGiveOnABoardWhatTheModelGives(@TempDir Path scratch) throws Exception {
    Path table =
        Files.writeString(
            scratch.resolve("keyed.csv"), ("0\n".repeat(20) + "1\n".repeat(12)).repeat(8));
    Server server = Server.start("bocd", folder.resolve("bocd"));
    try {
      Cli changes = Cli.run("changes", table, "--on", server.address(), "--verify", "--json");
      assertThat(changes.succeeded().summary().get("verified_words").asInt()).isEqualTo(6 * 256);
      assertThat(changes.events())
          .map(event -> event.get("start").asInt())
          .hasSize(15)
          .allMatch(row -> row % 32 == 0 || row % 32 == 20);
      Cli predict = Cli.run("predict", table, "--on", server.address(), "--verify", "--json");
      assertThat(predict.succeeded().summary().get("verified_words").asInt()).isEqualTo(6 * 14);
      assertThat(predict.json("method"))
          .isEqualTo(Cli.run("predict", table, "--json").json("method"));
    } finally {
      server.stop();
    }
  }

  @Test
  void aPortThatIsInUseIsNamed() throws Exception {
    try (Link held = Links.open(shared.address())) {
      assertThatThrownBy(() -> Links.open(held.name()))
          .hasMessageContaining("this program has the port open");
      Cli other =
          Child.run(
              Child.builder(List.of("-XX:TieredStopAtLevel=1"), "probe", "--on", held.name()));
      assertThat(other.exitCode()).isEqualTo(1);
      assertThat(other.err()).contains("another program has the port");
    }
  }

  @Test
  void anUnpluggedBoardIsReportedAndItsPortIsThenAbsent() throws Exception {
    Server server = Server.start("kld", folder.resolve("second"));
    try (Device device = Device.open(Links.open(server.address()), Rigs.PATIENT)) {
      server.stop();
      assertThatThrownBy(
              () -> {
                while (true) {
                  device.flush();
                }
              })
          .hasMessageContaining("the port is gone");
    }
    assertThatThrownBy(() -> Links.open(server.address()))
        .hasMessageContaining("there is no such port");
  }

  @Test
  void whatCannotBeServedOrProbedIsRefused() {
    Cli.run("serve", "--board", "litefury").refused("only a UART");
    Cli.run("probe", "--on", "fixed").refused("has no link");
    Cli.run("probe", "--on", "/dev/ttyUSB1").refused("Did you mean --on serial:/dev/ttyUSB1?");
  }
}
