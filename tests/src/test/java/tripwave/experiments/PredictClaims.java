package tripwave.experiments;

import static tripwave.model.predict.Method.EMPIRICAL;
import static tripwave.model.predict.Method.LOGNORMAL;
import static tripwave.model.predict.Method.NO_FLIP;
import static tripwave.model.predict.Method.ORIGINAL;

import java.util.Locale;
import tripwave.model.predict.Environment;
import tripwave.predict.Trials;

/** The four claims of Haug et al., over 20 seeds of 800 pairs of intervals. */
public final class PredictClaims {
  private static final int SEEDS = 20;
  private static final int SEI = 3000;

  private PredictClaims() {}

  public static void main(String[] args) {
    System.out.println("Error as a share of assuming no flip, with 95% intervals");
    System.out.println(
        "| Spread | Shifts | No flip | Original | Gaussian, lognormal | Lognormal | Empirical |");
    for (Environment environment :
        new Environment[] {shifting(1), shifting(2), shifting(10), new Environment(800, 2, 0)}) {
      Trials student = new Trials(environment, SEEDS, 64, SEI, false);
      System.out.printf(
          Locale.ROOT,
          "| %.0f | %s | %.4f | %s | %s | %s | %s |%n",
          environment.spread(),
          environment.shiftChance() > 0 ? "yes" : "no",
          student.error(NO_FLIP),
          student.ratio(ORIGINAL, NO_FLIP),
          new Trials(environment, SEEDS, 64, SEI, true).ratio(LOGNORMAL, NO_FLIP),
          student.ratio(LOGNORMAL, NO_FLIP),
          student.ratio(EMPIRICAL, NO_FLIP));
    }
    System.out.println("\n| Cap | Lognormal | Empirical |");
    for (int cap : new int[] {16, 64, 256}) {
      Trials trials = new Trials(shifting(2), SEEDS, cap, SEI, false);
      System.out.printf(
          "| %d | %s | %s |%n",
          cap, trials.ratio(LOGNORMAL, NO_FLIP), trials.ratio(EMPIRICAL, NO_FLIP));
    }
    System.out.println("\n| Evaluation interval | Original |");
    for (int sei : new int[] {1000, SEI, 10_000}) {
      System.out.printf(
          "| %d | %s |%n",
          sei, new Trials(shifting(2), SEEDS, 64, sei, false).ratio(ORIGINAL, NO_FLIP));
    }
  }

  private static Environment shifting(double spread) {
    return new Environment(800, spread, 0.03);
  }
}
