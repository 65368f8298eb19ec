package tripwave.model.fusion;

/** Which way a sensor's level must move to count as changed. */
public enum Direction {
  UP,
  DOWN,
  BOTH;

  /** Returns a move as a positive number if it goes this way. */
  double along(double move) {
    return this == BOTH ? Math.abs(move) : this == UP ? move : -move;
  }

  /** Returns +1, -1 or both. */
  double[] signs() {
    return this == BOTH ? new double[] {1, -1} : new double[] {along(1)};
  }
}
