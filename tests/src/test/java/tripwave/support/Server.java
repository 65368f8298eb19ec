package tripwave.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import tripwave.cli.Main;

/** A running {@code tripwave serve}. */
public record Server(Thread thread, FutureTask<Integer> exitCode, String address) {
  /** Serves a core on the iCEBreaker, which at 12 clocks a bit has the least margin. */
  public static Server start(String core, Path port) throws IOException {
    return start(port, core, "--board=icebreaker");
  }

  public static Server start(Path port, Object... design) throws IOException {
    PipedInputStream said = new PipedInputStream();
    PipedOutputStream out = new PipedOutputStream(said);
    List<String> arguments =
        Stream.concat(Stream.of("serve", "--port", port, "--json"), Stream.of(design))
            .map(String::valueOf)
            .toList();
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

  public void stop() throws Exception {
    thread.interrupt();
    assertThat(exitCode.get()).isZero();
  }
}
