package tripwave.experiments;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tripwave.fusion.PaperTrial;
import tripwave.fusion.PaperTrial.Delay;
import tripwave.fusion.PaperTrial.Fault;
import tripwave.fusion.PaperTrial.Shift;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.Method;
import tripwave.support.Figure;

/** Delay and false alarms of all five methods in the simulation of Jafari et al. Argument: runs. */
public final class FusionPaper {
  private final PaperTrial trial = new PaperTrial(2026);
  private final int runs;

  private FusionPaper(int runs) {
    this.runs = runs;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    FusionPaper paper = new FusionPaper(args.length > 0 ? Integer.parseInt(args[0]) : 2000);
    System.out.println(
        "| Method | k | h | False alarms | Delay, ideal | Delay, practical | False alarms, bias | False alarms, spikes | Delay, 30 sensors |");
    for (Method method : Method.values()) {
      boolean needsOffset = method == Method.DEMPSTER || method == Method.NLLR;
      if (needsOffset) {
        paper.print(method.label(), method, Decision.fixed(0, 5));
      }
      paper.printMatched(method, needsOffset ? paper.trial.matchedOffset(method) : 0);
    }
    paper.draw();
    new FusionPaper(paper.runs)
        .print("Dempster, lower threshold", Method.DEMPSTER, Decision.fixed(-110, 17.6));
  }

  private void printMatched(Method method, double offset) {
    double threshold = trial.quietPeaks(method, offset, Fault.NONE, runs)[runs * 99 / 100];
    print(method.label() + ", matched", method, Decision.fixed(offset, threshold));
  }

  private void print(String name, Method method, Decision decision) {
    System.out.printf(
        "| %s | %.0f | %.1f | %.1f%% | %s | %s | %.1f%% | %.1f%% | %s |%n",
        name,
        decision.offset(),
        decision.threshold(),
        100 * trial.falseAlarms(method, decision, Fault.NONE, runs),
        text(trial.delay(method, decision, Shift.IDEAL, runs)),
        text(trial.delay(method, decision, Shift.PRACTICAL, runs)),
        100 * trial.falseAlarms(method, decision, Fault.BIAS, runs / 4),
        100 * trial.falseAlarms(method, decision, Fault.SPIKES, runs / 4),
        text(trial.delay(method, decision, Shift.MINORITY, runs / 4)));
  }

  private static String text(Delay delay) {
    if (delay.missed() == 1) {
      return "never";
    }
    String mean = String.format(delay.mean() < 10 ? "%.1f" : "%.0f", delay.mean());
    return delay.missed() < 0.005
        ? mean
        : String.format("%s, %.0f%% missed", mean, 100 * delay.missed());
  }

  private void draw() throws IOException {
    double[][] counts = trial.sensorCounts(runs);
    for (int changed : List.of(0, PaperTrial.WINDOW / 2, PaperTrial.WINDOW)) {
      System.out.printf(
          "%d changed rows in the window: n* %.1f, n+ %.1f%n",
          changed, counts[0][changed], counts[1][changed]);
    }
    Figure figure = new Figure(3);
    double[] rows = IntStream.range(-30, 30).asDoubleStream().toArray();
    for (Fault fault : List.of(Fault.NONE, Fault.BIAS)) {
      Figure.Plot plot =
          figure.plot(
              fault == Fault.NONE ? "Clean sensors" : "Five sensors biased by +10",
              "rows after the change",
              "CUSUM");
      for (Method method : Method.values()) {
        plot.line(method.label(), rows, trial.trace(method, fault));
      }
      plot.rangeY(0, 300).markX(0);
    }
    figure
        .plot("Sensors needed for a PIC of 0.9", "changed rows in the window", "sensors")
        .line("n*", counts[0])
        .line("n+", counts[1]);
    figure.saveInDocs("fusion-paper");
  }
}
