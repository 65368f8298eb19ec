package tripwave.outliers;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.SplittableRandom;

/**
 * Writes sweeps as rtl_power does, ten seconds apart. Hops are 1 MHz wide from 100 MHz, and in each
 * the lowest bins are busy.
 */
public final class SyntheticLog {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd, HH:mm:ss");
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 21, 6, 0);

  private final SplittableRandom random = new SplittableRandom(2);
  private final int bins;

  public SyntheticLog(int binsPerHop) {
    bins = binsPerHop;
  }

  /** Returns one row, with the given share of its bins busy, give or take 2%. */
  public String row(int sweep, int hop, double share) {
    StringBuilder row = new StringBuilder(STAMP.format(START.plusSeconds(10L * sweep)));
    row.append(", ").append((100 + hop) * 1_000_000L).append(", ").append((101 + hop) * 1_000_000L);
    row.append(", ").append(Math.round(1e8 / bins) / 100.0).append(", 64");
    long busy = Math.round(bins * (share + 0.02 * random.nextGaussian()));
    String level = "";
    for (int bin = 0; bin < bins; bin++) {
      level = ", " + ((bin < busy ? -20 : -45) - random.nextInt(2)) + "." + random.nextInt(10, 100);
      row.append(level);
    }
    return row.append(level).append('\n').toString();
  }
}
