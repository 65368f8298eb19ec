package tripwave.model.fusion;

/** The log-likelihood ratio of a scaled reading, for a rise, as a quadratic in the reading. */
record Likelihood(double square, double linear, double constant) {
  static Likelihood of(Change change) {
    double precision = 1 / (change.spread() * change.spread());
    double shift = change.shift();
    return new Likelihood(
        (1 - precision) / 2,
        shift * precision,
        -Math.log(change.spread()) - shift * shift * precision / 2);
  }

  double logRatio(double reading) {
    return (square * reading + linear) * reading + constant;
  }
}
