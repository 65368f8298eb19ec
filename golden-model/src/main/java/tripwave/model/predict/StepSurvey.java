package tripwave.model.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.model.spectrum.BandLevels;
import tripwave.model.spectrum.EnergyDetector;

/**
 * Chooses the time step for a capture, by trying ever doubled steps on its beginning.
 *
 * <p>Too fine a step sees noise and the gaps inside a burst; too coarse a one blurs bursts
 * together. The choice is the finest step at which prediction does nearly as well, against assuming
 * no flip, as at any other.
 */
public final class StepSurvey {
  /** How many steps of each size are tried. */
  private static final int TRIAL_STEPS = 16_384;

  private static final int COARSEST = 1 << 20;
  private static final int FEWEST_FLIPS = 12;
  private static final double NEARLY = 0.05;

  /** With nothing to predict, the step that gives about this many is as good as any. */
  private static final int PLAIN_STEPS = 1000;

  private final int bands;

  /** For the finest steps, up to the first whose frames have full length. */
  private final List<BandLevels> meters;

  private final List<Candidate> candidates = new ArrayList<>();

  /** Surveys a capture that is split into this many sub-bands. */
  public StepSurvey(int bands) {
    int hop = BandLevels.fullHop(bands);
    for (int step = hop / 4; step <= COARSEST; step *= 2) {
      candidates.add(new Candidate(step));
    }
    this.bands = bands;
    this.meters =
        List.of(0, 1, 2).stream()
            .map(i -> new BandLevels(candidates.get(i).step, bands, row -> add(i, row)))
            .toList();
  }

  /** Takes {@code count} samples of interleaved I and Q, from sample {@code first} on. */
  public void accept(float[] iq, int first, int count) {
    for (int i = 0; i < meters.size(); i++) {
      if (i == meters.size() - 1 || !candidates.get(i).isFull()) {
        meters.get(i).accept(iq, first, count);
      }
    }
  }

  /** Returns the step, in samples, for decisions that are made {@code latency} steps ahead. */
  public int choose(int latency) {
    double[] errors = candidates.stream().mapToDouble(c -> trial(c.rows, latency)).toArray();
    double least = Arrays.stream(errors).min().orElseThrow();
    for (int i = 0; i < errors.length; i++) {
      if (Double.isFinite(errors[i]) && errors[i] <= least + NEARLY) {
        return candidates.get(i).step;
      }
    }
    return candidates.stream()
        .min(Comparator.comparingInt(c -> Math.abs(c.rows.size() - PLAIN_STEPS)))
        .orElseThrow()
        .step;
  }

  /** Steps from the full hop up share their frames, so each is the mean of two of the last. */
  private void add(int index, double[] levels) {
    Candidate candidate = candidates.get(index);
    if (!candidate.isFull()) {
      candidate.rows.add(levels.clone());
    }
    if (index < meters.size() - 1 || index == candidates.size() - 1) {
      return;
    }
    if (candidate.firstHalf.length == 0) {
      candidate.firstHalf = levels.clone();
      return;
    }
    double[] merged = candidate.firstHalf;
    candidate.firstHalf = Candidate.NONE;
    for (int band = 0; band < bands; band++) {
      merged[band] =
          BandLevels.decibels(
              (BandLevels.power(merged[band]) + BandLevels.power(levels[band])) / 2);
    }
    add(index + 1, merged);
  }

  /** Returns the error as a share of assuming no flip, or infinity if the step will not do. */
  private double trial(List<double[]> rows, int latency) {
    if (rows.size() <= FEWEST_FLIPS) {
      return Double.POSITIVE_INFINITY;
    }
    long[] words = rows.stream().mapToLong(EnergyDetector.learn(rows)::detect).toArray();
    Activity activity = Activity.of(words);
    if (activity.mostFlips() < FEWEST_FLIPS || activity.meanInterval() < latency) {
      return Double.POSITIVE_INFINITY;
    }
    BocdSizes sizes = new BocdSizes(64, 2 * bands, 16, true);
    BocdSettings registers = new BocdSettings(0.03, 1, BocdSettings.ROUNDING_NOISE, true);
    SenseAndPredict trial =
        new SenseAndPredict(
            bands,
            sizes.cap(),
            new PredictSettings(latency, 0.5, activity.evaluationInterval(), 0),
            IntervalTracker.fixed(registers, out -> new FixedBocd(sizes, registers, out)),
            (step, busy, sent) -> {});
    Arrays.stream(words).forEach(trial::accept);
    trial.flush();
    double error =
        trial.score(Method.LOGNORMAL).error(0.5) + trial.score(Method.EMPIRICAL).error(0.5);
    double baseline = 2 * trial.score(Method.NO_FLIP).error(0.5);
    return baseline == 0 ? Double.POSITIVE_INFINITY : error / baseline;
  }

  private static final class Candidate {
    static final double[] NONE = {};

    final int step;
    final List<double[]> rows = new ArrayList<>();
    double[] firstHalf = NONE;

    Candidate(int step) {
      this.step = step;
    }

    boolean isFull() {
      return rows.size() == TRIAL_STEPS;
    }
  }
}
