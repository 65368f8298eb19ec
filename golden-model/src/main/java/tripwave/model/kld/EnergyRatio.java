package tripwave.model.kld;

/** The baseline: how far apart the two windows' energies are, in dB. */
final class EnergyRatio implements SlidingStatistic {
  /** Keeps the ratio finite over digital silence. */
  private static final double LEAST_ENERGY = 1e-20;

  private final double[] powers;
  private final double[] energies;
  private int powerAt;
  private int energyAt;
  private double energy;

  EnergyRatio(int period, int window) {
    powers = new double[window];
    energies = new double[period];
  }

  @Override
  public double next(double power) {
    energy += power - powers[powerAt];
    powers[powerAt++] = power;
    if (powerAt == powers.length) {
      powerAt = 0;
      // Summing afresh once a window stops rounding errors from adding up.
      energy = 0;
      for (double each : powers) {
        energy += each;
      }
    }
    double reference = energies[energyAt];
    energies[energyAt] = energy;
    energyAt = energyAt + 1 == energies.length ? 0 : energyAt + 1;
    double ratio = Math.max(energy, LEAST_ENERGY) / Math.max(reference, LEAST_ENERGY);
    return Math.abs(10 * Math.log10(ratio));
  }
}
