package tripwave.model.fusion;

/**
 * LLR and nLLR: a CUSUM of the first sensors' summed log ratios for each direction; the greater.
 */
final class LikelihoodCusum implements Statistic {
  private final Likelihood likelihood;
  private final int sensors;
  private final Decision decision;
  private final double[] signs;
  private final double[] sums;
  private int speaking;

  LikelihoodCusum(Change change, int sensors, Decision decision) {
    likelihood = Likelihood.of(change);
    this.sensors = sensors;
    this.decision = decision;
    signs = change.direction().signs();
    sums = new double[signs.length];
  }

  @Override
  public double update(double[] scaled) {
    double greatest = 0;
    for (int side = 0; side < signs.length; side++) {
      double logRatio = 0;
      speaking = 0;
      for (int sensor = 0; sensor < sensors; sensor++) {
        if (!Double.isNaN(scaled[sensor])) {
          logRatio += likelihood.logRatio(signs[side] * scaled[sensor]);
          speaking++;
        }
      }
      sums[side] = Math.max(0, sums[side] + decision.step(logRatio, speaking));
      greatest = Math.max(greatest, sums[side]);
    }
    return greatest;
  }

  @Override
  public void cap(double ceiling) {
    for (int side = 0; side < sums.length; side++) {
      sums[side] = Math.min(sums[side], ceiling);
    }
  }

  @Override
  public int sensorsUsed() {
    return speaking;
  }
}
