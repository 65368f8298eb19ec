package tripwave.cli.info;

import static tripwave.analysis.internal.text.Units.count;
import static tripwave.analysis.internal.text.Units.hertz;
import static tripwave.analysis.internal.text.Units.number;

import java.util.DoubleSummaryStatistics;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.io.sweep.SweepLog;

/** Describes an rtl_power or hackrf_sweep log. */
final class SweepInfo {
  private SweepInfo() {}

  static void describe(SweepLog log, Facts facts, Console console) {
    double[] levels = new double[log.bins()];
    var all = new DoubleSummaryStatistics();
    long sweeps = 0;
    int loudest = 0;
    String first = "";
    while (!console.stopRequested() && log.next(levels)) {
      first = sweeps++ == 0 ? log.time() : first;
      for (int bin = 0; bin < levels.length; bin++) {
        if (!Double.isNaN(levels[bin])) {
          loudest = levels[bin] > all.getMax() ? bin : loudest;
          all.accept(levels[bin]);
        }
      }
    }
    facts
        .add("format", log.tool() + " log", "format", log.tool())
        .add("span", hertz(log.lowHz()) + " to " + hertz(log.highHz()), "low_hz", log.lowHz())
        .json("high_hz", log.highHz())
        .add(
            "bins",
            log.bins() + " of " + hertz(log.binWidth()) + ", in " + count(log.hops(), "hop"),
            "bins",
            log.bins())
        .json("bin_hz", log.binWidth())
        .json("hops", log.hops())
        .add("length", count(sweeps, "sweep"), "sweeps", sweeps)
        .add("time", first + " to " + log.time(), "start_time", first)
        .json("end_time", log.time());
    log.stepSeconds()
        .ifPresent(step -> facts.add("step", Units.seconds(step), "step_seconds", step));
    if (all.getCount() > 0) {
      double peakHz = log.frequencies()[loudest];
      String range = number(all.getMin()) + " to " + number(all.getMax());
      facts
          .add(
              "level", range + " dB, mean " + number(all.getAverage()), "mean_db", all.getAverage())
          .json("min_db", all.getMin())
          .json("max_db", all.getMax())
          .add("strongest", hertz(peakHz), "peak_hz", peakHz);
    }
    long missing = sweeps * log.bins() - all.getCount();
    facts
        .add(
            "missing",
            count(missing, "level") + ", " + count(log.missedSweeps(), "sweep"),
            "missing",
            missing)
        .json("missed_sweeps", log.missedSweeps())
        .json("partial_sweeps", log.partialSweeps());
  }
}
