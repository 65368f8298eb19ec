package tripwave.model.arma;

/**
 * A fitted model and how well it fits.
 *
 * @param model the estimates
 * @param logLikelihood the Gaussian log-likelihood; infinite for a constant series
 * @param observations how many values the likelihood covers
 */
public record ArmaFit(ArmaModel model, double logLikelihood, int observations) {
  /** Returns Akaike's criterion, with the mean and the variance counted as parameters. */
  public double aic() {
    return -2 * logLikelihood + 2 * parameters();
  }

  /** Returns Schwarz's criterion, with the mean and the variance counted as parameters. */
  public double bic() {
    return -2 * logLikelihood + Math.log(observations) * parameters();
  }

  private int parameters() {
    return model.order().p() + model.order().q() + 2;
  }
}
