package tripwave.model.predict;

/** A way to say whether a sub-band will be free. */
public enum Method {
  /** The baseline: a sub-band stays as it is. */
  NO_FLIP(0),
  /** Lognormals and thresholds fitted to the evaluation interval before. */
  ORIGINAL(1),
  /** The lognormal of the intervals since the last change. */
  LOGNORMAL(2),
  /** The empirical distribution of the intervals since the last change. */
  EMPIRICAL(3);

  private final int index;

  Method(int index) {
    this.index = index;
  }

  /** Returns where this method stands in an array that has an entry for each. */
  public int index() {
    return index;
  }
}
