package tripwave.experiments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import tripwave.ica.BurstTrials;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.Box;
import tripwave.model.ica.BoxRule;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner.Plan;
import tripwave.model.ica.Quality;
import tripwave.model.ica.Trainer;
import tripwave.model.scene.HopperScene;
import tripwave.support.Figure;

/** The paper's sweeps of threshold, bins and run length, on the synthetic hopper. */
public final class IcaSweeps {
  private record Point(double sigmas, int bins, int runLength) {}

  private final short[] iq;
  private final List<Box> truth;
  private final int training;
  private final Trainer published;
  private final Trainer usual;
  private final Figure figure = new Figure(3);

  private IcaSweeps() {
    HopperScene scene = new HopperScene(1, 100, -14, 0);
    iq = scene.iq();
    truth = scene.hops().stream().map(BurstTrials::boxOf).toList();
    training = iq.length / 2 / 5;
    published = Trainer.asPublished(BurstTrials.SPECTRUM, iq, training);
    usual = Trainer.of(BurstTrials.SPECTRUM, iq, training);
  }

  public static void main(String[] args) throws IOException {
    IcaSweeps sweeps = new IcaSweeps();
    for (boolean paper : new boolean[] {true, false}) {
      int run = paper ? 3 : 2;
      // At 2σ the paper's rule finds nothing in this scene, so its other sweeps start from its
      // best.
      double m = paper ? 1.25 : 2;
      double[] sigmas = {1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4};
      sweeps.plot(paper, "threshold, in σ", sigmas, x -> new Point(x, 32, run));
      double[] bins = {4, 8, 16, 32, 64, 128, 256};
      sweeps.plot(paper, "bins", bins, x -> new Point(m, (int) x, run)).logX();
      double[] runs = {1, 2, 3, 4, 5, 6, 7};
      sweeps.plot(paper, "run length", runs, x -> new Point(m, 32, (int) x));
    }
    System.out.println(sweeps.figure.saveInDocs("ica-sweeps"));
  }

  private Figure.Plot plot(boolean paper, String swept, double[] xs, DoubleFunction<Point> point) {
    List<Quality> tallies = Arrays.stream(xs).mapToObj(x -> score(paper, point.apply(x))).toList();
    return figure
        .plot(
            paper ? "The paper: endless, one frame" : "tripwave: frozen, two frames", swept, "rate")
        .line(
            "true positive", xs, tallies.stream().mapToDouble(Quality::truePositiveRate).toArray())
        .line(
            "false discovery",
            xs,
            tallies.stream().mapToDouble(Quality::falseDiscoveryRate).toArray())
        .rangeY(-0.02, 1.02);
  }

  private Quality score(boolean paper, Point point) {
    Baseline baseline = (paper ? published : usual).baseline(point.bins());
    IcaMemory memory = paper ? IcaMemory.ENDLESS : IcaMemory.FROZEN;
    IcaRule rule = new IcaRule(point.sigmas() * baseline.sigma(), point.runLength(), memory, 6);
    // With no joining, false alarms cannot hide by merging into one box.
    BoxRule boxes = new BoxRule(paper ? 1 : 2, 0);
    return Quality.of(truth, BurstTrials.scan(new Plan(baseline, rule, boxes, training), iq));
  }
}
