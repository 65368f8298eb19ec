package tripwave.experiments;

import java.util.Locale;
import tripwave.ica.BurstTrials;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.BoxRule;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner.Plan;

/** Bursts added to real captures: the defaults, beside the paper's rule. */
public final class IcaBursts {
  private IcaBursts() {}

  public static void main(String[] args) {
    System.out.println("capture, rule: events with no bursts; found of 300 (early, late; false)");
    for (String name : new String[] {"lte-tdd-idle.cu8", "lte-tdd-step.cu8", "lte-fdd.cu8"}) {
      BurstTrials trials = new BurstTrials(name);
      Baseline published = trials.trainerAsPublished().baseline(32);
      IcaRule endless = new IcaRule(2 * published.sigma(), 3, IcaMemory.ENDLESS, 6);
      print(name + ", defaults", trials, trials.usualPlan());
      print(
          name + ", paper",
          trials,
          new Plan(published, endless, new BoxRule(1, 0), trials.training()));
    }
  }

  private static void print(String title, BurstTrials trials, Plan plan) {
    System.out.printf(Locale.ROOT, "%-28s %3d;", title, trials.withoutBursts(plan).size());
    for (int decibels : new int[] {0, -6, -9}) {
      BurstTrials.Outcome outcome = trials.run(plan, decibels);
      System.out.printf(
          Locale.ROOT,
          "  %2d dB: %3d (%3d, %3d; %3d)",
          decibels,
          outcome.all().truePositives(),
          outcome.foundEarly(),
          outcome.foundLate(),
          outcome.all().falsePositives());
    }
    System.out.println();
  }
}
