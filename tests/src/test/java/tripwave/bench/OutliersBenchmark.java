package tripwave.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tripwave.model.arma.ArmaFit;
import tripwave.model.arma.ArmaFitter;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierSettings;
import tripwave.outliers.Equation17;

/** A whole analysis, with nine outliers in every 1500 values, beside one plain fit. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class OutliersBenchmark {
  @Param({"1500", "15000", "100000"})
  public int length;

  /** The number of passes varies with the series, so several take turns. */
  private final double[][] series = new double[8][];

  private int turn;

  @Setup
  public void draw() {
    for (int seed = 0; seed < series.length; seed++) {
      series[seed] = Equation17.series(seed, length);
    }
  }

  private double[] next() {
    return series[turn++ % series.length];
  }

  @Benchmark
  @Does("one fit, with no search")
  public ArmaFit baselineFitOnly() {
    return ArmaFitter.exact(next(), Equation17.ORDER);
  }

  @Benchmark
  @Does("outliers of %s values, with the order given")
  public OutlierAnalysis orderGiven() {
    return OutlierDetector.analyse(next(), OutlierSettings.DEFAULT.withOrder(Equation17.ORDER));
  }

  @Benchmark
  @Does("outliers of %s values, with the order searched")
  public OutlierAnalysis orderSearched() {
    return OutlierDetector.analyse(next(), OutlierSettings.DEFAULT);
  }
}
