package tripwave.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import tripwave.rtl.internal.synth.Cache;

/** Other people's programs, which judge what tripwave writes. */
public final class Programs {
  private Programs() {}

  /** Runs a command that must succeed, and returns all that it printed. */
  public static String run(Path folder, Object... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** Returns the folder of programs of a Python package, which is installed on first use. */
  public static synchronized Path fromPyPi(String name, String version)
      throws IOException, InterruptedException {
    Path cache = Files.createDirectories(Cache.folder());
    Path venv = cache.resolve("venv-" + name + "-" + version);
    Path python = venv.resolve("bin/python");
    try (FileChannel lock = FileChannel.open(Path.of(venv + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(venv.resolve("complete")) || !Files.exists(python)) {
        run(cache, "python3", "-m", "venv", "--clear", venv);
        run(cache, python, "-m", "pip", "install", "-q", "--no-compile", name + "==" + version);
        Files.createFile(venv.resolve("complete"));
      }
    }
    return venv.resolve("bin");
  }
}
