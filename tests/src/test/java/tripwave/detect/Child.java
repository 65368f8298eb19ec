package tripwave.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.cli.Main;
import tripwave.support.Cli;

/**
 * {@code tripwave} in a JVM of its own, for what needs a heap limit, a PATH or a processor count.
 */
public final class Child {
  private Child() {}

  /** Returns a builder of the process. */
  public static ProcessBuilder builder(List<String> jvmFlags, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
    command.addAll(jvmFlags);
    command.add(Main.class.getName());
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  /** Runs the process to its end. It must print little on standard error. */
  public static Cli run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
