package tripwave.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.outliers.WaveletBaseline;
import tripwave.outliers.Equation17;
import tripwave.outliers.Injection;
import tripwave.outliers.Tally;

/** The experiments of Wang et al. The argument is the number of runs, 1000 by default. */
public final class OutlierRates {
  private OutlierRates() {}

  public static void main(String[] arguments) {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    OutlierSettings given = OutlierSettings.DEFAULT.withOrder(Equation17.ORDER);
    Map<String, Function<double[], List<Outlier>>> methods = new LinkedHashMap<>();
    methods.put("order searched", arma(OutlierSettings.DEFAULT));
    methods.put("order given", arma(given));
    methods.put("order given, no LS", arma(given.withLevelShifts(false)));
    methods.put("wavelet stand-in", series -> WaveletBaseline.detect(series, given));

    System.out.printf("Equation 17, %d runs: found, typed, spurious, spurious when clean%n", runs);
    methods.forEach(
        (name, method) -> {
          Tally nine = Equation17.score(method, runs, false);
          Tally none = Equation17.score(method, runs, true);
          System.out.printf(
              "%-20s %5.2f %5.2f %6.3f %6.3f%n",
              name,
              nine.perRun(nine.found()),
              nine.perRun(nine.typed()),
              nine.perRun(nine.spurious()),
              none.perRun(none.spurious()));
        });

    for (double size : new double[] {Injection.PAPER_SIZE, Injection.PAPER_SIZE / 2}) {
      System.out.printf("%nInjection of %s: correct, mistyped, missed, in percent%n", size);
      methods.forEach(
          (name, method) -> {
            System.out.printf("%-20s", name);
            for (Injection injection : Injection.values()) {
              Tally tally = injection.score(method, size, Math.max(1, runs / 200));
              System.out.printf(
                  "  %s %5.1f %5.1f %5.1f",
                  injection,
                  tally.percent(tally.typed()),
                  tally.percent(tally.found() - tally.typed()),
                  tally.percent(tally.planted() - tally.found()));
            }
            System.out.println();
          });
    }
  }

  private static Function<double[], List<Outlier>> arma(OutlierSettings settings) {
    return series -> OutlierDetector.analyse(series, settings).outliers();
  }
}
