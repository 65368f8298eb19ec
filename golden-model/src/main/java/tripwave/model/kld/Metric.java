package tripwave.model.kld;

import tripwave.model.level.Binning;

/** How the test window is compared with the reference window. */
public enum Metric {
  /** The Kullback-Leibler divergence of the two histograms, in bits. */
  KLD,

  /** The L1 distance of the two histograms. */
  L1,

  /** The baseline: the ratio of the two windows' energies, in dB and without its sign. */
  ENERGY;

  /** Returns this metric as a floating-point statistic, worked out directly for every sample. */
  public SlidingStatistic sliding(int period, int window, Binning binning) {
    return switch (this) {
      case KLD -> new DirectDivergence(period, window, binning, Divergence::kld);
      case L1 -> new DirectDivergence(period, window, binning, Divergence::l1);
      case ENERGY -> new EnergyRatio(period, window);
    };
  }
}
