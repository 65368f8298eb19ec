package tripwave.model.predict;

/** A distribution of interval lengths, in whole steps. */
interface Lifetime {
  /** Returns the chance that an interval is longer than this. */
  double survival(int steps);
}
