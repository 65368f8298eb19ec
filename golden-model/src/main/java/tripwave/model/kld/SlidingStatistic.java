package tripwave.model.kld;

/** A floating-point comparison of the newest window with the one a period before it. */
public interface SlidingStatistic {
  /**
   * Takes the next sample's power, where 1 is full scale, and returns the statistic. That means
   * nothing until a period and a window of samples have come.
   */
  double next(double power);
}
