package tripwave.model.fusion;

/** PCR5, folded over the sensors from first to last. */
final class Pcr5Combiner extends Combiner {
  /** Over thousands of sensors "either" would go subnormal, where arithmetic is slow. */
  private static final double NEGLIGIBLE = 1e-200;

  private double normalMass;
  private double changedMass;
  private double eitherMass = 1;

  Pcr5Combiner(double enough) {
    super(enough);
  }

  @Override
  void clear() {
    normalMass = 0;
    changedMass = 0;
    eitherMass = 1;
  }

  @Override
  void add(double normal, double changed) {
    double bx = 1 / (normal + changed + 1);
    double b0 = normal * bx;
    double b1 = changed * bx;
    double a0 = normalMass;
    double a1 = changedMass;
    double ax = eitherMass;
    double r = share(a0, b1);
    double s = share(a1, b0);
    normalMass = a0 * (b0 + bx) + ax * b0 + a0 * r + b0 * s;
    changedMass = a1 * (b1 + bx) + ax * b1 + b1 * r + a1 * s;
    eitherMass = ax < NEGLIGIBLE ? ax : ax * bx;
  }

  private static double share(double a, double b) {
    return a + b == 0 ? 0 : a * b / (a + b);
  }

  @Override
  double logRatio() {
    return Math.log((changedMass + eitherMass / 2) / (normalMass + eitherMass / 2));
  }

  @Override
  public double belief() {
    return changedMass;
  }

  @Override
  public double plausibility() {
    return changedMass + eitherMass;
  }
}
