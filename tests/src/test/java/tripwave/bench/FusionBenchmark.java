package tripwave.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.model.fusion.Change;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** Millions of sensor readings a second through the whole detector, beside the textbook form. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(FusionBenchmark.READINGS)
public class FusionBenchmark {
  static final int READINGS = 2_000_000;

  /** Sensors by window. */
  @Param({"8x10", "100x10", "1000x10", "100x100", "100x1000"})
  public String size;

  private int window;
  private double[][] rows;
  private FusionDetector detector;
  private long events;

  @Setup
  public void prepare() {
    int sensors = Integer.parseInt(size.substring(0, size.indexOf('x')));
    window = Integer.parseInt(size.substring(size.indexOf('x') + 1));
    SplittableRandom random = new SplittableRandom(1);
    rows = new double[READINGS / sensors][sensors];
    for (double[] row : rows) {
      for (int sensor = 0; sensor < sensors; sensor++) {
        row[sensor] = random.nextGaussian();
      }
    }
    FusionSettings settings = new FusionSettings(Method.DEMPSTER, Change.DEFAULT, window, 0);
    detector =
        new FusionDetector(
            sensors,
            settings,
            new Normal.Learned(1000, true, 0),
            Sensitivity.perMillion(10),
            event -> events++);
  }

  @Benchmark
  @Does("readings fused, at %s sensors by rows in a window")
  public long detector() {
    for (double[] row : rows) {
      detector.accept(row);
    }
    return events;
  }

  /** The log ratio alone, with each window summed afresh and two logarithms a sensor. */
  @Benchmark
  @Does("the textbook form")
  public double baselineTextbook() {
    double logRatios = 0;
    for (int row = 0; row < rows.length; row++) {
      int first = Math.min(row, rows.length - window);
      for (int sensor = 0; sensor < rows[0].length; sensor++) {
        double sum = 0;
        double squares = 0;
        for (int i = first; i < first + window; i++) {
          sum += rows[i][sensor];
          squares += rows[i][sensor] * rows[i][sensor];
        }
        double mean = sum / window;
        double variance = (squares - sum * mean) / (window - 1);
        double either = distance(mean - 0.5, variance, 0.5);
        logRatios +=
            Math.log1p(either / distance(mean - 1, variance, 1))
                - Math.log1p(either / distance(mean, variance, 1));
      }
    }
    return logRatios;
  }

  private static double distance(double means, double a, double b) {
    return ((a - b) * (a - b) + means * means * (a + b)) / (2 * a * b);
  }
}
