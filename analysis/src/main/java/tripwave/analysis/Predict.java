package tripwave.analysis;

import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.predict.PredictRequest;
import tripwave.analysis.internal.predict.PredictRun;
import tripwave.io.Input;
import tripwave.model.occupancy.Band;
import tripwave.model.predict.Environment;

/** Senses which sub-bands are busy, and predicts which will be free. */
public final class Predict extends BocdAnalysis<Predict> {
  private final PredictRequest own = new PredictRequest();

  /** Starts with the command's defaults. */
  public Predict() {
    super(0.03);
  }

  /** Splits a capture or a sweep log into 1 to 64 equal sub-bands. The defaults are 4 and 16. */
  public Predict subBands(int count) {
    return with(() -> own.subBands = count);
  }

  /** Sets how much of a capture makes a step. The default is the finest that predicts well. */
  public Predict step(Length length) {
    return with(() -> own.step = length);
  }

  /** Watches only this part of a sweep log. */
  public Predict band(Band band) {
    return with(() -> own.band = band);
  }

  /** Chooses a table's columns, by names, numbers from 0, ranges or wildcards, with commas. */
  public Predict columns(String choices) {
    return with(() -> own.columns = choices);
  }

  /** Sets the level above which a sub-band is busy. The default is just over its noise floor. */
  public Predict threshold(double decibels) {
    return with(() -> own.threshold = decibels);
  }

  /** Sets how far ahead to decide. The default is five steps. */
  public Predict latency(Length steps) {
    return with(() -> own.latency = steps);
  }

  /** Sets the weight of a collision in the error. The default is 0.5. */
  public Predict alpha(double weight) {
    return with(() -> own.alpha = weight);
  }

  /** Sets the original method's evaluation interval. The default is about 20 intervals. */
  public Predict sei(Length steps) {
    return with(() -> own.sei = steps);
  }

  /** Runs on the paper's simulated sub-band, in place of a file. */
  public Result simulate(Environment environment, long seed) {
    try (Session session = new Session(request)) {
      return PredictRun.simulated(session, own, bocd, environment, seed).run();
    }
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    return PredictRun.of(session, own, bocd, only(inputs)).run();
  }
}
