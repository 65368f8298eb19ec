package tripwave.analysis.internal.samples;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tripwave.io.AtomicFile;

/** Writes seeded tables and a sweep log into a folder. Each method returns its file. */
public record SampleTables(Path folder) {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 21, 6, 0);

  /** The rows, from {@code start} up to {@code end}, in which {@link #bursts} behaves one way. */
  public record Stretch(String change, int start, int end, double mean, double deviation) {}

  /** The stretches of {@link #bursts}. */
  public static final List<Stretch> STRETCHES =
      List.of(
          new Stretch("", 0, 150, 1500, 4),
          new Stretch("slightly longer", 150, 270, 1520, 4),
          new Stretch("a third as long", 270, 410, 500, 4),
          new Stretch("irregular", 410, 470, 500, 80),
          new Stretch("as at first", 470, 600, 1500, 4));

  /** The lengths of a transmitter's bursts, which change four times. */
  public Path bursts() {
    SplittableRandom random = new SplittableRandom(1);
    IntFunction<String> length =
        row -> {
          Stretch now = STRETCHES.stream().filter(one -> row < one.end).findFirst().orElseThrow();
          return Long.toString(Math.round(random.nextGaussian(now.mean, now.deviation)));
        };
    return write("bursts.csv", "burst length\n", 600, length);
  }

  /** Hourly power, with a spike in row 40 and a step at row 120. */
  public Path load() {
    Random random = new Random(2);
    IntFunction<String> reading =
        row -> {
          double power = (row < 120 ? 50 : 56) + (row == 40 ? 9 : 0) + random.nextGaussian();
          return START.plusHours(row) + "," + decimal(power);
        };
    return write("load.csv", "time,power\n", 200, reading);
  }

  /** Twelve radio links, of which eight fade in rows 300 to 379. A lost reading is 127. */
  public Path links() {
    Random random = new Random(3);
    IntFunction<String> readings =
        row ->
            joined(
                12,
                ",",
                link -> {
                  double fade = link < 8 && row >= 300 && row < 380 ? 4 : 0;
                  double level = -50 - 2 * link - fade + 1.5 * random.nextGaussian();
                  return random.nextInt(30) == 0 ? "127" : decimal(level);
                });
    return write("links.csv", joined(12, ",", link -> "rss" + link) + "\n", 600, readings);
  }

  /**
   * An hour of rtl_power from 433 to 435 MHz. The lower megahertz has a steady carrier and one that
   * keys, and much of the upper one is taken in sweeps 200 to 229.
   */
  public Path band() {
    Random random = new Random(4);
    return write("band.csv", "", 2 * 360, row -> hop(row / 2, row % 2, random));
  }

  private static String hop(int sweep, int hop, Random random) {
    int busy = hop == 0 ? (sweep % 12 < 5 ? 8 : 4) : sweep >= 200 && sweep < 230 ? 20 : 2;
    int width = busy + random.nextInt(2);
    String levels =
        joined(32, ", ", bin -> decimal((bin < width ? -20 : -45) + random.nextGaussian()));
    // rtl_power repeats the last level of each row.
    return String.format(
        Locale.ROOT,
        "%tF, %<tT, %d000000, %d000000, 31250.00, 64, %s%s",
        START.plusSeconds(10L * sweep),
        433 + hop,
        434 + hop,
        levels,
        levels.substring(levels.lastIndexOf(',')));
  }

  private static String decimal(double value) {
    return Double.toString(Math.round(100 * value) / 100.0);
  }

  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  private Path write(String name, String header, int rows, IntFunction<String> row) {
    Path file = folder.resolve(name);
    AtomicFile.write(file, List.of(), header + joined(rows, "\n", row) + "\n");
    return file;
  }
}
