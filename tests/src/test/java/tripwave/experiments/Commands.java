package tripwave.experiments;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tripwave.detect.Recordings;
import tripwave.support.Shared;

/** Times whole commands through the launcher, and reads their peak memory from Linux's /proc. */
public final class Commands {
  private static final String LAUNCHER = Shared.root().resolve("tripwave").toString();
  private static final int RUNS = 3;

  private record Cost(double seconds, long megabytes) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f s, %d MB", seconds, megabytes);
    }
  }

  private interface Input {
    Path write(Path file, int times) throws IOException;
  }

  private Commands() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Input capture = (file, times) -> Recordings.writeScenes(file, 32 * times);
    Input series = table(100_000, 1);
    System.out.println("| Command | Input | Time, memory | At ten times the input | Baseline |");
    System.out.println("|---|---|---|---|---|");
    Cost bare = cost(Path.of(System.getProperty("java.home"), "bin", "java"), "-version");
    single("--help", "", bare, "--help");
    single("detect --help", "", bare, "detect", "--help");
    Path lte = Shared.data("lte-tdd-burst.cu8");
    single("detect", "1 s of LTE", bare, "detect", lte, "--rate=1.92M");
    single("detect --report", "1 s of LTE", bare, "detect", lte, "--report", scratch(".html"));
    scaled("detect --rate 1.92M", "19.7 M samples", ".cu8", capture);
    scaled("detect --rate 1.92M --method ica", "19.7 M samples", ".cu8", capture);
    scaled("predict --rate 1.92M", "19.7 M samples", ".cu8", capture);
    scaled("changes", "100,000 rows", ".csv", series);
    scaled("fuse", "100,000 rows of 8", ".csv", table(100_000, 8));
    scaled("outliers", "10,000 rows", ".csv", table(10_000, 1));
  }

  private static void single(String name, String input, Cost bare, Object... arguments)
      throws IOException, InterruptedException {
    Cost cost = cost(LAUNCHER, arguments);
    System.out.printf("| `%s` | %s | %s | | `java -version`: %s |%n", name, input, cost, bare);
  }

  private static void scaled(String command, String size, String extension, Input input)
      throws IOException, InterruptedException {
    Path file = scratch(extension);
    Object[] arguments =
        Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file)).toArray();
    input.write(file, 1);
    Cost once = cost(LAUNCHER, arguments);
    input.write(file, 10);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %s | %s | `md5sum` of the larger: %.2f s |%n",
        command.replace(" --rate 1.92M", ""),
        size,
        once,
        cost(LAUNCHER, arguments),
        cost("md5sum", file).seconds());
    Files.delete(file);
  }

  /** Returns the run of median time. The launcher's build, if it needs one, is thus left out. */
  private static Cost cost(Object program, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList();
    List<Cost> costs = new ArrayList<>();
    while (costs.size() < RUNS) {
      long started = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      long peak = 0;
      while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      costs.add(new Cost((System.nanoTime() - started) * 1e-9, peak));
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    return costs.get(RUNS / 2);
  }

  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException justEnded) {
      return 0;
    }
  }

  private static Input table(int rows, int columns) {
    return (file, times) -> {
      Random random = new Random(1);
      try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
        for (int row = 0; row < rows * times; row++) {
          out.println(numbers(random, columns));
        }
      }
      return file;
    };
  }

  private static String numbers(Random random, int count) {
    return Stream.generate(() -> Float.toString((float) random.nextGaussian()))
        .limit(count)
        .collect(Collectors.joining(","));
  }

  private static Path scratch(String extension) throws IOException {
    Path file = Files.createTempFile("tripwave", extension);
    file.toFile().deleteOnExit();
    return file;
  }
}
