package tripwave.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import tripwave.watch.ConverterLog;

/** Counts the samples from the start of a dropout at a converter's pins to the trigger. */
public final class Latency {
  private static final double MEGASAMPLES_PER_SECOND = 61.44;

  private Latency() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "latency"));
    System.out.println("| Window, samples | Samples to the trigger | Time |\n|---|---|---|");
    for (int window : new int[] {64, 128, 512}) {
      long samples = ConverterLog.ofDropout(folder, window).lateness();
      System.out.printf(
          Locale.ROOT,
          "| %d | %d | %.2f µs |%n",
          window,
          samples,
          samples / MEGASAMPLES_PER_SECOND);
    }
  }
}
