package tripwave.model.arma;

import tripwave.model.SettingException;

/**
 * The size of a model.
 *
 * @param p the number of autoregressive coefficients
 * @param q the number of moving-average coefficients
 */
public record ArmaOrder(int p, int q) {
  /** The largest p or q. */
  public static final int MAX = 12;

  /** Independent values around a mean. */
  public static final ArmaOrder WHITE = new ArmaOrder(0, 0);

  /** Checks both orders. */
  public ArmaOrder {
    SettingException.requireWithin("the AR order", p, 0, MAX);
    SettingException.requireWithin("the MA order", q, 0, MAX);
  }

  /** Returns the fewest values, missing ones aside, that a model of this order is fitted to. */
  public int minimumLength() {
    return 12 + 4 * (p + q);
  }

  @Override
  public String toString() {
    return "ARMA(" + p + "," + q + ")";
  }
}
