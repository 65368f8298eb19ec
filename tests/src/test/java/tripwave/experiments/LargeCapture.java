package tripwave.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import tripwave.detect.Child;
import tripwave.detect.Recordings;
import tripwave.model.scene.TddScene;
import tripwave.support.Cli;

/**
 * Times the whole {@code detect} command on a large cu8 file in a 256 MB heap, with one core, with
 * all, and with a report. The argument is the size in GB, 4 by default.
 */
public final class LargeCapture {
  private LargeCapture() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    double bytes = (args.length > 0 ? Double.parseDouble(args[0]) : 4) * (1L << 30);
    Path file = Files.createTempFile("large", ".cu8");
    file.toFile().deleteOnExit();
    Recordings.writeScenes(file, (int) Math.ceil(bytes / 2 / TddScene.SAMPLES));
    int cores = Runtime.getRuntime().availableProcessors();
    Timing one = time(file, 1);
    Timing all = time(file, cores);
    if (!one.output().equals(all.output())) {
      throw new IllegalStateException("the outputs differ");
    }
    Timing paper = time(file, cores, "--method=kld");
    Path page = Files.createTempFile("large", ".html");
    page.toFile().deleteOnExit();
    Timing reported = time(file, cores, "--report=" + page);
    System.out.println("| Run | Time | Rate | Times the speed of one core |\n|---|---|---|---|");
    one.print("1 core", one);
    all.print(cores + " cores, with the same output", one);
    paper.print("--method kld, on " + cores + " cores", one);
    reported.print(
        String.format(Locale.ROOT, "with a report, of %.1f MB", Files.size(page) / 1e6), one);
  }

  private record Timing(String output, double seconds, double samples) {
    void print(String name, Timing baseline) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f s | %.0f MS/s | %.2f |%n",
          name,
          seconds,
          samples / seconds / 1e6,
          baseline.seconds / seconds);
    }
  }

  private static Timing time(Path file, int cores, String... outputs)
      throws IOException, InterruptedException {
    List<String> flags = List.of("-Xmx256m", "-XX:ActiveProcessorCount=" + cores);
    ProcessBuilder detect = Child.builder(flags, "detect", file, "--json");
    detect.command().addAll(List.of(outputs));
    long started = System.nanoTime();
    Cli run = Child.run(detect).succeeded();
    double seconds = (System.nanoTime() - started) * 1e-9;
    return new Timing(run.out(), seconds, run.summary().get("samples").asDouble());
  }
}
