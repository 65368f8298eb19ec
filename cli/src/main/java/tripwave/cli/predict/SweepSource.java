package tripwave.cli.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.FrequencyRange;
import tripwave.cli.report.Axis;
import tripwave.cli.report.Envelope;
import tripwave.io.InputException;
import tripwave.io.sweep.SweepLog;
import tripwave.model.spectrum.BandLevels;

/** A sweep log. Each sweep is a step, and a sub-band's level is the mean power of its bins. */
final class SweepSource implements Source {
  private static final int USUAL_BANDS = 16;

  /** A longer run of missed sweeps counts as this many, so that it cannot swamp the scores. */
  private static final int LONGEST_GAP = 1000;

  private final Console console;
  private final SweepLog log;
  private final List<Band> bands = new ArrayList<>();
  private final Envelope times = new Envelope();
  private final List<String> warnings = new ArrayList<>();

  /** Sub-band n has the bins from entry n up to entry n + 1. */
  private final int[] edges;

  SweepSource(Console console, SweepLog log, SensingOptions options) {
    this.console = console;
    this.log = log;
    double[] centres = log.frequencies();
    FrequencyRange range = options.band;
    int first = range == null ? 0 : below(centres, range.low());
    int bins = (range == null ? centres.length : below(centres, range.high())) - first;
    int count = options.subBands(Math.max(1, Math.min(USUAL_BANDS, bins)));
    if (bins < count) {
      throw new InputException(
          log.name(),
          "has "
              + Units.count(bins, "bin")
              + (range == null ? "" : " in --band")
              + ", too few for "
              + Units.count(count, "sub-band"),
          "It covers "
              + Units.hertz(log.lowHz())
              + " to "
              + Units.hertz(log.highHz())
              + ", in "
              + Units.count(centres.length, "bin")
              + ".");
    }
    this.edges =
        IntStream.rangeClosed(0, count).map(n -> first + (int) ((long) n * bins / count)).toArray();
    double half = log.binWidth() / 2;
    for (int band = 0; band < count; band++) {
      bands.add(Band.between(centres[edges[band]] - half, centres[edges[band + 1] - 1] + half));
    }
  }

  @Override
  public String name() {
    return log.name();
  }

  @Override
  public List<Band> bands() {
    return bands;
  }

  @Override
  public Timing timing() {
    return new Timing("sweep", 1, log.stepSeconds().orElse(Double.NaN));
  }

  @Override
  public void read(Consumer<double[]> rows) {
    double[] bins = new double[log.bins()];
    double[] row = new double[bands.size()];
    double before = Double.NaN;
    while (!console.stopRequested() && log.next(bins)) {
      long gap = Math.min(LONGEST_GAP, log.missedBefore());
      if (gap < log.missedBefore() && warnings.isEmpty()) {
        warnings.add(
            log.name()
                + ": gaps of more than "
                + LONGEST_GAP
                + " sweeps count as that many steps; the first ends at "
                + log.time());
      }
      Arrays.fill(row, Double.NaN);
      for (int missed = 1; missed <= gap; missed++) {
        times.add(before + (log.seconds() - before) * missed / (gap + 1.0));
        rows.accept(row);
      }
      before = log.seconds();
      times.add(before);
      Arrays.setAll(row, band -> level(bins, edges[band], edges[band + 1]));
      rows.accept(row);
    }
  }

  @Override
  public Axis axis() {
    return Axis.clock(times);
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(log.warnings().stream(), warnings.stream()).toList();
  }

  @Override
  public void close() {
    log.close();
  }

  private static int below(double[] centres, double hertz) {
    return (int) Arrays.stream(centres).filter(centre -> centre < hertz).count();
  }

  private static double level(double[] bins, int from, int to) {
    double power = 0;
    int present = 0;
    for (int bin = from; bin < to; bin++) {
      if (!Double.isNaN(bins[bin])) {
        power += BandLevels.power(bins[bin]);
        present++;
      }
    }
    return present == 0 ? Double.NaN : BandLevels.decibels(power / present);
  }
}
