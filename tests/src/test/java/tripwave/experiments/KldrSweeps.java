package tripwave.experiments;

import java.io.IOException;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import tripwave.detect.Recordings;
import tripwave.model.kld.Divergence;
import tripwave.model.kld.FloatTracer;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.Metric;
import tripwave.model.learn.KldLearner;
import tripwave.model.level.Binning;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;
import tripwave.support.Figure;
import tripwave.support.Shared;

/** The paper's sweeps of KLDR over decimation, window and bins. Writes docs/img/kldr.png. */
public final class KldrSweeps {
  private static final int WINDOW = 1024;
  private static final int BINS = 16;

  /**
   * A capture with one anomaly, over input samples {@code start} to {@code end}. Its plots share
   * one scale, up to {@code top}.
   */
  private record Subject(
      String name, ShortBuffer iq, int period, long start, long end, double top) {}

  private record Setting(int decimation, int window, int bins) {}

  private record Sweep(String label, List<Integer> values, IntFunction<Setting> setting) {}

  /** Decimation leaves the window's duration as it is, so its histograms hold fewer samples. */
  private static final List<Sweep> SWEEPS =
      List.of(
          new Sweep(
              "decimation", List.of(1, 2, 4, 8, 16, 32), n -> new Setting(n, WINDOW / n, BINS)),
          new Sweep(
              "window", List.of(128, 256, 512, 1024, 2048, 4096), n -> new Setting(1, n, BINS)),
          new Sweep("bins", List.of(4, 8, 16, 32, 64), n -> new Setting(1, WINDOW, n)));

  private KldrSweeps() {}

  public static void main(String[] args) throws IOException {
    Fault burst = TddScene.paperFaults().get(0);
    short[] scene = new TddScene(1, List.of(burst)).next(TddScene.SAMPLES);
    short[] lte = Recordings.read(Shared.data("lte-tdd-burst.cu8"));
    Figure figure = new Figure(SWEEPS.size());
    for (Subject subject :
        List.of(
            new Subject(
                "Synthetic scene",
                ShortBuffer.wrap(scene),
                TddScene.FRAME,
                burst.start(),
                burst.end(),
                300),
            new Subject("lte-tdd-burst", ShortBuffer.wrap(lte), 38_400, 217_700, 301_400, 36))) {
      for (Sweep sweep : SWEEPS) {
        Figure.Plot plot = figure.plot(subject.name(), sweep.label(), "peak ratio").logX().logY();
        plot.rangeY(0.8, subject.top());
        double[] x = sweep.values().stream().mapToDouble(n -> n).toArray();
        for (Metric metric : List.of(Metric.KLD, Metric.L1)) {
          double[] y =
              sweep.values().stream()
                  .mapToDouble(n -> ratio(subject, metric, sweep.setting().apply(n)))
                  .toArray();
          plot.line(metric == Metric.KLD ? "KLD" : "L1D", x, y);
          System.out.printf("%s, %s over %s:", subject.name(), metric, sweep.label());
          for (int k = 0; k < y.length; k++) {
            System.out.printf(Locale.ROOT, "  %d: %.1f", sweep.values().get(k), y[k]);
          }
          System.out.println();
        }
      }
    }
    System.out.println(figure.saveInDocs("kldr"));
  }

  /** The anomaly counts until its echo has left the reference window. */
  private static double ratio(Subject subject, Metric metric, Setting setting) {
    short[] iq = subject.iq().array();
    int samples = iq.length / 2;
    int decimation = setting.decimation();
    Binning binning = new KldLearner(iq, samples, decimation, 16).binning(setting.bins());
    KldSettings settings =
        new KldSettings(subject.period() / decimation, setting.window(), decimation, binning, 1, 1);
    double[] trace = new double[samples / decimation + 1];
    FloatTracer tracer =
        new FloatTracer(
            metric,
            settings,
            (at, values, count) -> System.arraycopy(values, 0, trace, (int) at, count));
    tracer.accept(iq, 0, samples);
    tracer.finish();
    long end = subject.end() / decimation + settings.period() + settings.window();
    return Divergence.peakRatio(trace, (int) (subject.start() / decimation), (int) end);
  }
}
