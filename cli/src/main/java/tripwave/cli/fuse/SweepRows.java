package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.FrequencyRange;
import tripwave.io.ClockTime;
import tripwave.io.InputException;
import tripwave.io.sweep.SweepLog;

/** A sweep log, in which the mean power of each sub-band is a sensor. */
final class SweepRows implements SensorRows {
  private static final int MOST_BY_DEFAULT = 40;
  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  /** A clock that is set late can leap over decades. */
  private static final long LONGEST_GAP = 10_000;

  /** The bins from {@code first} up to {@code end}. */
  private record SubBand(String name, int first, int end) {}

  private final SweepLog log;
  private final List<SubBand> subBands = new ArrayList<>();
  private final double[] levels;
  private final boolean[] heard;

  /** How many missed sweeps are still to be given before {@link #levels}; -1 once that is used. */
  private long gap = -1;

  private boolean shortened;

  SweepRows(SweepLog log, List<FrequencyRange> bands, @Nullable Double width) {
    this.log = log;
    levels = new double[log.bins()];
    heard = new boolean[levels.length];
    double[] centres = log.frequencies();
    FrequencyRange whole =
        new FrequencyRange(
            Math.min(log.lowHz(), centres[0]),
            Math.max(log.highHz(), centres[centres.length - 1] + log.binWidth() / 4));
    for (FrequencyRange band : bands.isEmpty() ? List.of(whole) : bands) {
      double span = band.high() - band.low();
      double usual = Math.max(log.binWidth(), round(span / MOST_BY_DEFAULT));
      double each = width != null ? width : bands.size() > 1 ? span : usual;
      double low = bands.isEmpty() ? Math.floor(band.low() / each) * each : band.low();
      if (!split(new FrequencyRange(low, band.high()), each, centres)) {
        log.close();
        throw new InputException(
            log.name(),
            "has no bins from " + label(band.low(), band.high()),
            "It covers " + label(whole.low(), whole.high()) + ".");
      }
    }
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double round(double width) {
    double decade = Math.pow(10, Math.floor(Math.log10(width)));
    return decade * (width <= decade ? 1 : width <= 2 * decade ? 2 : width <= 5 * decade ? 5 : 10);
  }

  private boolean split(FrequencyRange band, double width, double[] centres) {
    int before = subBands.size();
    for (int first = 0, end; first < centres.length; first = end) {
      end = first + 1;
      if (centres[first] >= band.low() && centres[first] < band.high()) {
        double low = band.low() + Math.floor((centres[first] - band.low()) / width) * width;
        double high = Math.min(band.high(), low + width);
        while (end < centres.length && centres[end] < high) {
          end++;
        }
        subBands.add(new SubBand(label(low, high), first, end));
      }
    }
    return subBands.size() > before;
  }

  private static String label(double low, double high) {
    return Units.number(low / 1e6, 7) + "-" + Units.number(high / 1e6, 7) + " MHz";
  }

  @Override
  public boolean next(double[] readings) {
    if (gap < 0) {
      if (!log.next(levels)) {
        return false;
      }
      gap = Math.min(log.missedBefore(), LONGEST_GAP);
      shortened |= gap < log.missedBefore();
    }
    if (gap-- > 0) {
      Arrays.fill(readings, Double.NaN);
      return true;
    }
    for (int sensor = 0; sensor < readings.length; sensor++) {
      readings[sensor] = level(subBands.get(sensor));
    }
    return true;
  }

  /** A mean without one of its usual bins would look like a change, so it is no reading. */
  private double level(SubBand subBand) {
    double power = 0;
    int bins = 0;
    for (int bin = subBand.first; bin < subBand.end; bin++) {
      heard[bin] |= !Double.isNaN(levels[bin]);
      if (heard[bin]) {
        power += Math.exp(levels[bin] * NEPERS_PER_DB);
        bins++;
      }
    }
    return Math.log(power / bins) / NEPERS_PER_DB;
  }

  @Override
  public String name() {
    return log.name();
  }

  @Override
  public List<String> sensors() {
    return subBands.stream().map(SubBand::name).toList();
  }

  @Override
  public Timing timing() {
    return new Timing(1 / log.stepSeconds().orElse(Double.NaN), true, ClockTime::format);
  }

  @Override
  public double time() {
    return log.seconds() - (double) (gap + 1) * log.stepSeconds().orElse(0);
  }

  @Override
  public List<Path> files() {
    return log.files();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(log.warnings());
    if (shortened) {
      warnings.add(name() + ": a gap counts as " + Units.count(LONGEST_GAP, "row") + " at most");
    }
    return warnings;
  }

  @Override
  public void close() {
    log.close();
  }
}
