package tripwave.io.capture.internal.format;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the rate that a server was told against the pace of its bytes, since it never answers. */
public final class ArrivalRate {
  /** Until then, samples may still come at the old rate. */
  private static final double SETTLING_SECONDS = 0.3;

  private static final double LEAST_SECONDS = 1;
  private static final double TOLERANCE = 0.08;

  /** rtl_tcp sends blocks of this many samples, so a count may be off by one at each end. */
  private static final double BLOCK_SAMPLES = 1 << 17;

  private final double rate;
  private double first = Double.NaN;
  private double settled = Double.NaN;
  private double samples;
  private volatile @Nullable String warning;

  /** Expects {@code rate} samples a second. */
  public ArrivalRate(double rate) {
    this.rate = rate;
  }

  /** Notes that {@code count} samples came at {@code seconds}, on any steady clock. */
  public void add(double count, double seconds) {
    first = Double.isNaN(first) ? seconds : first;
    if (Double.isNaN(settled)) {
      settled = seconds - first >= SETTLING_SECONDS ? seconds : Double.NaN;
      return;
    }
    samples += count;
    double elapsed = seconds - settled;
    double expected = rate * elapsed;
    if (elapsed < LEAST_SECONDS
        || Math.abs(samples - expected) < TOLERANCE * expected + 2 * BLOCK_SAMPLES) {
      warning = null;
    } else if (warning == null) {
      warning =
          String.format(
              Locale.ROOT,
              "its samples come at about %.2f MS/s, not %.2f, so times are wrong; the server kept another rate%s",
              samples / elapsed / 1e6,
              rate / 1e6,
              samples < expected ? ", or the network is too slow" : "");
    }
  }

  /** Returns the warning, whose words stay the same for as long as it holds. */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }
}
