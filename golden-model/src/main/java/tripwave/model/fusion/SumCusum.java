package tripwave.model.fusion;

/** The sum over the sensors of each one's own CUSUM, in whichever direction is greater. */
final class SumCusum implements Statistic {
  private final Likelihood likelihood;
  private final Decision decision;
  private final double[] signs;
  private final double[] sums;
  private double total;
  private int speaking;

  SumCusum(Change change, int sensors, Decision decision) {
    likelihood = Likelihood.of(change);
    this.decision = decision;
    signs = change.direction().signs();
    sums = new double[sensors * signs.length];
  }

  @Override
  public double update(double[] scaled) {
    double sum = 0;
    speaking = 0;
    for (int sensor = 0, at = 0; at < sums.length; sensor++, at += signs.length) {
      if (!Double.isNaN(scaled[sensor])) {
        double greatest = 0;
        for (int side = 0; side < signs.length; side++) {
          sums[at + side] =
              Math.max(0, sums[at + side] + likelihood.logRatio(signs[side] * scaled[sensor]));
          greatest = Math.max(greatest, sums[at + side]);
        }
        sum += greatest;
        speaking++;
      }
    }
    total = decision.weight() * sum;
    return total;
  }

  @Override
  public void cap(double ceiling) {
    if (total > ceiling) {
      for (int at = 0; at < sums.length; at++) {
        sums[at] *= ceiling / total;
      }
      total = ceiling;
    }
  }

  @Override
  public double rest() {
    return decision.offset();
  }

  @Override
  public int sensorsUsed() {
    return speaking;
  }
}
