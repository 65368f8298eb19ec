package tripwave.analysis;

import tripwave.analysis.internal.engine.BocdRequest;

/**
 * An analysis that rests on Bayesian online changepoint detection.
 *
 * @param <A> the analysis itself
 */
public abstract class BocdAnalysis<A extends BocdAnalysis<A>> extends CoreAnalysis<A> {
  /** How a run of values predicts the next. Only the first has a core. */
  public enum Model {
    /** A Student-t with no prior. */
    STUDENT,
    /** The Gaussian of Haug et al. */
    GAUSSIAN,
    /** The Student-t of Adams and MacKay, with a prior. */
    TEXTBOOK
  }

  final BocdRequest bocd = new BocdRequest();

  BocdAnalysis(double usualHazard) {
    bocd.hazard = usualHazard;
  }

  /** Chooses the model. The default is the Student-t. */
  public A model(Model model) {
    return with(() -> bocd.model = model);
  }

  /** Sets the chance of a change at each value. */
  public A hazard(double chance) {
    return with(() -> bocd.hazard = chance);
  }

  /** Learns the hazard from the data, in floating point. */
  public A learnHazard() {
    return with(() -> bocd.hazard = null);
  }

  /** Sets the factor on every run that goes on. More than the default of 1 finds fewer changes. */
  public A sensitivity(double factor) {
    return with(() -> bocd.sensitivity = factor);
  }

  /** Sets the longest run length that is told apart. The default is 64, or a board's own. */
  public A cap(int length) {
    return with(() -> bocd.cap = length);
  }
}
