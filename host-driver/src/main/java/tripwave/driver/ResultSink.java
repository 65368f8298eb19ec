package tripwave.driver;

/** Takes a core's results in order, on the thread that calls the {@link Device}. */
public interface ResultSink {
  /** Takes {@code count} one-word results from {@code words[from]} on. It may change them. */
  void shortResults(int[] words, int from, int count);

  /** Takes a result of the core's full length. The array is reused. */
  void fullResult(int[] words);
}
