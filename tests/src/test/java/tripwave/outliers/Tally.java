package tripwave.outliers;

import java.util.List;
import tripwave.model.outliers.Outlier;

/** Totals over trials. An outlier is found only at its exact position. */
public record Tally(int runs, int planted, int found, int typed, int spurious) {
  static final Tally NONE = new Tally(0, 0, 0, 0, 0);

  Tally plus(List<Outlier> truth, List<Outlier> reported) {
    int hits = 0;
    int right = 0;
    for (Outlier expected : truth) {
      for (Outlier outlier : reported) {
        if (outlier.index() == expected.index()) {
          hits++;
          right += outlier.kind() == expected.kind() ? 1 : 0;
        }
      }
    }
    return new Tally(
        runs + 1,
        planted + truth.size(),
        found + hits,
        typed + right,
        spurious + reported.size() - hits);
  }

  public double perRun(int total) {
    return (double) total / runs;
  }

  public double percent(int total) {
    return 100.0 * total / planted;
  }
}
