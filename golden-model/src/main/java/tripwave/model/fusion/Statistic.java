package tripwave.model.fusion;

/** A running measure of change over many sensors. Every {@link Method} has one. */
public sealed interface Statistic permits EvidenceCusum, LikelihoodCusum, SumCusum {
  /** Returns a method's statistic, at zero. */
  static Statistic of(FusionSettings settings, int sensors, Decision decision) {
    return switch (settings.method()) {
      case DEMPSTER, PCR5 -> new EvidenceCusum(settings, sensors, decision);
      case LLR -> new LikelihoodCusum(settings.change(), 1, decision);
      case NLLR -> new LikelihoodCusum(settings.change(), sensors, decision);
      case SUMCUSUM -> new SumCusum(settings.change(), sensors, decision);
    };
  }

  /** Takes a scaled reading of each sensor, NaN where missing, and returns the new value. */
  double update(double[] scaled);

  /** Brings the value down to a ceiling, so that it falls back soon after a long change. */
  void cap(double ceiling);

  /** Returns the value at or below which nothing is going on. */
  default double rest() {
    return 0;
  }

  /** Returns the latest belief in a change; NaN for a baseline. */
  default double belief() {
    return Double.NaN;
  }

  /** Returns the latest plausibility of a change; NaN for a baseline. */
  default double plausibility() {
    return Double.NaN;
  }

  /** Returns how many sensors the latest row took. */
  int sensorsUsed();
}
