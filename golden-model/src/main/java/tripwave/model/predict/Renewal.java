package tripwave.model.predict;

/**
 * A sub-band as an alternating renewal process: the chance that it will be in the other state after
 * the latency.
 *
 * <p>That is the conditional failure probability of the interval in progress, as long as the next
 * interval outlasts the latency. Where it may not, flips back are allowed for as well.
 */
final class Renewal {
  private static final double NEGLIGIBLE = 1e-6;

  private final Lifetime[] lifetimes;
  private final int latency;

  /** By state and j, the chance of that state j steps after an interval of it began. */
  private final double[][] holds;

  private final boolean[] outlastsLatency = new boolean[2];

  Renewal(Lifetime idle, Lifetime busy, int latency) {
    this.lifetimes = new Lifetime[] {idle, busy};
    this.latency = latency;
    for (int state = 0; state < 2; state++) {
      outlastsLatency[state] = lifetimes[state].survival(latency - 1) > 1 - NEGLIGIBLE;
    }
    this.holds = outlastsLatency[0] && outlastsLatency[1] ? new double[2][0] : holds();
  }

  /** Returns the chance of a free sub-band, which has been as it is for {@code age} steps. */
  double availability(boolean busy, int age) {
    return busy ? flipChance(1, age) : 1 - flipChance(0, age);
  }

  private double flipChance(int state, int age) {
    Lifetime lifetime = lifetimes[state];
    double alive = lifetime.survival(age - 1);
    if (alive == 0) {
      return 0; // The interval has outlived its model.
    }
    double ending = alive - lifetime.survival(age - 1 + latency);
    if (ending == 0 || outlastsLatency[1 - state]) {
      return ending / alive;
    }
    double flipped = 0;
    double before = alive;
    for (int ahead = 1; ahead <= latency; ahead++) {
      double after = lifetime.survival(age - 1 + ahead);
      flipped += (before - after) * holds[1 - state][latency - ahead];
      before = after;
    }
    return flipped / alive;
  }

  private double[][] holds() {
    double[][] survivals = new double[2][latency];
    double[][] chances = new double[2][latency];
    for (int j = 0; j < latency; j++) {
      for (int state = 0; state < 2; state++) {
        double[] survival = survivals[state];
        survival[j] = lifetimes[state].survival(j);
        chances[state][j] = survival[j];
        for (int length = 1; length <= j; length++) {
          double ends = survival[length - 1] - survival[length];
          chances[state][j] += ends * (1 - chances[1 - state][j - length]);
        }
      }
    }
    return chances;
  }
}
