package tripwave.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import java.io.BufferedReader;
import tripwave.support.Cli;
import tripwave.driver.Device;
import java.time.Duration;
import java.nio.file.Files;
import java.util.concurrent.FutureTask;
import java.io.IOException;
import java.io.File;
import java.util.ArrayList;
import com.fazecast.jSerialComm.SerialPort;
import tripwave.protocol.Frames;
import tripwave.model.kld.KldSettings;
import java.io.InputStream;
import java.io.InputStreamReader;
import com.fasterxml.jackson.databind.JsonNode;
import tripwave.driver.Links;
import java.util.List;
import tripwave.cli.Main;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import tripwave.support.Shared;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.ValueSource;

/** jSerialComm, through the pseudo-terminal of {@code serve}, to the pins of a board's top. */
@Timeout(300)
class SerialTest {
  @TempDir static Path folder;
  private static Server shared;

  /** A running {@code tripwave serve}. At 12 clocks a bit, this board has the least margin. */
  private record Server(Thread thread, FutureTask<Integer> exitCode, String address) {
    static Server start(Path port) throws IOException {
      PipedInputStream said = new PipedInputStream();
      PipedOutputStream out = new PipedOutputStream(said);
      List<String> arguments = List.of("serve", "--board", "icebreaker", "--port", port.toString(), "--json");
      FutureTask<Integer> exitCode =
          new FutureTask<>(
              () -> {
                try (out) {
                  return Main.run(arguments, InputStream.nullInputStream(), out, System.err);
                }
              });
      Thread thread = new Thread(exitCode);
      thread.start();
      String line = new BufferedReader(new InputStreamReader(said, UTF_8)).readLine();
      return new Server(thread, exitCode, new ObjectMapper().readTree(line).get("engine").asText());
    }

    void stop() throws Exception {
      thread.interrupt();
      assertThat(exitCode.get()).isZero();
    }
  }

  @BeforeAll
  static void serve() throws IOException {
    shared = Server.start(folder.resolve("board"));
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
  void aWrongBaudRateIsNamedAndCountedAndProbeThenFindsTheBoard() {
    assertThatThrownBy(() -> Device.open(Links.open(shared.address() + "@2M"), Duration.ofSeconds(1)))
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
  void aStreamFasterThanTheLinkIsDecimatedOnTheHost() throws IOException {
    Cli run = Rigs.detect("lte-tdd-idle.cu8", 2 * 100_000, "--format", "cu8", "--rate", "1.92M", "--period", 19_202, "--on", shared.address()).succeeded();
    assertThat(run.settings().get("decimate").asInt()).isEqualTo(13);
    assertThat(run.err()).contains("the link carries 149 kS/s", "the host decimates by 13");
  }

  @Test
  void theBenchExampleRunsWithoutTheGenerator() throws Exception {
    List<String> classPath = new ArrayList<>();
    for (Class<?> member : List.of(Device.class, Frames.class, KldSettings.class, SerialPort.class)) {
      classPath.add(Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Process example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Shared.root().resolve("docs/examples/Bench.java").toString(),
                shared.address())
            .redirectErrorStream(true)
            .start();
    String said = new String(example.getInputStream().readAllBytes(), UTF_8);
    assertThat(example.waitFor()).as(said).isZero();
    assertThat(said).matches("event from sample 30\\d\\d to \\d+\\R");
  }

  @Test
  void anotherCoreIsNamed() {
    Cli run = Cli.run("detect", Shared.data("dmr-call.sigmf-meta"), "--method", "ica", "--on", shared.address());
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("holds the kld core, not ica");
  }

  @Test
  void anUnpluggedBoardIsReportedAndItsPortIsThenAbsent() throws Exception {
    Server server = Server.start(folder.resolve("second"));
    try (Device device = Device.open(Links.open(server.address()), Rigs.PATIENT)) {
      assertThatThrownBy(() -> Links.open(server.address())).hasMessageContaining("another program has the port");
      server.stop();
      assertThatThrownBy(() -> {
        while (true) {
          device.flush();
        }
      }).hasMessageContaining("the port is gone");
    }
    assertThatThrownBy(() -> Links.open(server.address())).hasMessageContaining("there is no such port");
  }

  @Test
  void whatCannotBeServedOrProbedIsRefused() {
    Cli.run("serve", "--board", "litefury").refused("only a UART");
    Cli.run("probe", "--on", "fixed").refused("has no link");
    Cli.run("probe", "--on", "/dev/ttyUSB1").refused("Did you mean --on serial:/dev/ttyUSB1?");
  }
}
