package tripwave.experiments;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.cli.Main;
import tripwave.outliers.SyntheticLog;

/**
 * Runs {@code outliers --report} on a 1 GB sweep log in a 256 MB heap, beside a bare read of the
 * file. The argument is the number of hops in a sweep, each of 250 bins; the default is 10.
 */
public final class OutliersLargeLog {
  private static final long BYTES = 1L << 30;

  private OutliersLargeLog() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int hops = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    Path log = Files.createTempFile("sweeps", ".csv");
    Path page = Files.createTempFile("sweeps", ".html");
    try {
      int sweeps = write(log, hops);
      long start = System.nanoTime();
      try (InputStream in = Files.newInputStream(log)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      double reading = (System.nanoTime() - start) / 1e9;

      start = System.nanoTime();
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command =
          List.of(
              java,
              "-Xmx256m",
              "-XX:+UseSerialGC",
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName(),
              "outliers",
              log.toString(),
              "--report",
              page.toString());
      int exitCode = new ProcessBuilder(command).inheritIO().start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          "%n%d sweeps, with a burst planted at 1000: exit %d in %.1f s (%.0f MB/s); bare read %.1f s%n",
          sweeps, exitCode, seconds, Files.size(log) / 1e6 / seconds, reading);
    } finally {
      Files.delete(log);
      Files.delete(page);
    }
  }

  private static int write(Path log, int hops) throws IOException {
    SyntheticLog rows = new SyntheticLog(250);
    int sweep = 0;
    try (Writer out = Files.newBufferedWriter(log)) {
      for (long written = 0; written < BYTES; sweep++) {
        for (int hop = 0; hop < hops; hop++) {
          String row = rows.row(sweep, hop, sweep == 1000 ? 0.6 : 0.3);
          out.write(row);
          written += row.length();
        }
      }
    }
    return sweep;
  }
}
