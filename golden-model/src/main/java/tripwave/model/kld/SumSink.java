package tripwave.model.kld;

/** Takes a trace of integer sums, of which it may not need those at or under the threshold. */
interface SumSink {
  /** Takes {@code sums[from]} up to {@code sums[to - 1]}; {@code sums[0]} is at {@code origin}. */
  void accept(long origin, int[] sums, int from, int to);

  /** Tells whether the next sums are wanted whatever they are. */
  boolean wantsEverySum();
}
