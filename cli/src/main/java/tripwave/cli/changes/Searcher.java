package tripwave.cli.changes;

import java.util.Arrays;
import java.util.OptionalLong;
import tripwave.cli.console.Console;
import tripwave.cli.console.Progress;
import tripwave.cli.engine.BocdEngine;
import tripwave.cli.engine.BocdOptions;
import tripwave.cli.report.HeatMap;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.changes.ChangeSearch;
import tripwave.model.changes.Quantised;
import tripwave.model.changes.RunTrace;
import tripwave.model.changes.Series;

/** Runs the search on the engine that the flags choose. */
final class Searcher {
  private final BocdOptions options;
  private final Series series;
  private final double noise;
  private final ChangeSearch search;

  private double hazard;
  private long done;

  Searcher(BocdOptions options, Series series, double noise) {
    this.options = options;
    this.series = series;
    this.noise = noise;
    this.search = new ChangeSearch(series, noise);
  }

  Outcome run(Console console) {
    try (Progress progress = console.progress("changes", series.size(), "values")) {
      return options.isFloat() ? floating(progress) : fixed(progress);
    }
  }

  /**
   * Returns the log10 of the whole posterior. A core gives only its peak, so this is floating
   * point.
   */
  HeatMap posterior(int cap) {
    FloatSettings asked = floatSettings();
    HeatMap map = new HeatMap(cap);
    double[] column = new double[cap];
    search.floating(
        new FloatSettings(asked.predictive(), asked.hazard(), asked.sensitivity(), cap),
        (bocd, index) -> {
          Arrays.setAll(
              column, n -> Math.log10(Math.max(ChangesReport.FAINTEST, bocd.probability(n + 1))));
          map.put(series.row(index), column);
        });
    return map;
  }

  private FloatSettings floatSettings() {
    return options.floating(1, search::textbook);
  }

  private Outcome floating(Progress progress) {
    RunTrace trace =
        search.floating(
            floatSettings(),
            (bocd, index) -> {
              progress.update(index);
              if (index == series.size() - 1) {
                hazard = bocd.hazard();
              }
            });
    return new Outcome(
        trace,
        trace.changes(),
        options.cap(),
        noise,
        null,
        options.learnsHazard() ? hazard : null,
        OptionalLong.empty());
  }

  private Outcome fixed(Progress progress) {
    try (BocdEngine engine = options.open(0)) {
      int cap = engine.sizes().cap();
      Quantised data = search.quantise(engine.sizes());
      BocdSettings registers = options.registers(data.noiseFloor(), false);
      RunTrace trace =
          search.fixed(
              data,
              cap,
              registers,
              out ->
                  engine.start(
                      registers,
                      result -> {
                        out.result(result);
                        progress.update(++done);
                      }));
      return new Outcome(trace, trace.changes(), cap, noise, data, null, engine.verifiedWords());
    }
  }
}
