package tripwave.model.fusion;

/** The CUSUM of the fused log ratio. */
final class EvidenceCusum implements Statistic {
  private final SensorEvidence evidence;
  private final Combiner combiner;
  private final Decision decision;
  private double sum;

  EvidenceCusum(FusionSettings settings, int sensors, Decision decision) {
    evidence = new SensorEvidence(sensors, settings.change(), settings.window());
    combiner = Combiner.of(settings);
    this.decision = decision;
  }

  @Override
  public double update(double[] scaled) {
    evidence.accept(scaled);
    sum = Math.max(0, sum + decision.step(combiner.combine(evidence), evidence.speaking()));
    return sum;
  }

  @Override
  public void cap(double ceiling) {
    sum = Math.min(sum, ceiling);
  }

  @Override
  public double belief() {
    return combiner.belief();
  }

  @Override
  public double plausibility() {
    return combiner.plausibility();
  }

  @Override
  public int sensorsUsed() {
    return combiner.sensorsUsed();
  }
}
