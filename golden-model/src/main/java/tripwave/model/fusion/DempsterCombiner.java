package tripwave.model.fusion;

/**
 * Dempster's rule in closed form. Relative to "either", the plausibility of each hypothesis is the
 * product of {@code 1 + ratio} over the sensors. Each product carries its own exponent: that is the
 * log domain, at one logarithm a row instead of two a sensor.
 */
final class DempsterCombiner extends Combiner {
  private static final int CARRY_BITS = 400;
  private static final double CARRY = 0x1p400;

  private double normalProduct = 1;
  private double changedProduct = 1;
  private int normalCarries;
  private int changedCarries;

  DempsterCombiner(double enough) {
    super(enough);
  }

  @Override
  void clear() {
    normalProduct = 1;
    changedProduct = 1;
    normalCarries = 0;
    changedCarries = 0;
  }

  @Override
  void add(double normal, double changed) {
    normalProduct *= 1 + normal;
    changedProduct *= 1 + changed;
    if (normalProduct > CARRY) {
      normalProduct /= CARRY;
      normalCarries++;
    }
    if (changedProduct > CARRY) {
      changedProduct /= CARRY;
      changedCarries++;
    }
  }

  @Override
  double logRatio() {
    // The pignistic probability takes half of "either" off each plausibility.
    double changed = changedProduct - (changedCarries == 0 ? 0.5 : 0);
    double normal = normalProduct - (normalCarries == 0 ? 0.5 : 0);
    return Math.log(changed / normal)
        + (changedCarries - normalCarries) * (CARRY_BITS * Math.log(2));
  }

  @Override
  public double belief() {
    return plausibility() * (changedCarries == 0 ? 1 - 1 / changedProduct : 1);
  }

  @Override
  public double plausibility() {
    double normalAlone = normalProduct - (normalCarries == 0 ? 1 : 0);
    return 1
        / (1
            + Math.scalb(
                normalAlone / changedProduct, (normalCarries - changedCarries) * CARRY_BITS));
  }
}
