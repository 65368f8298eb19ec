package tripwave.model.bocd;

/** The fixed-point changepoint detector, wherever it runs: in the model, a simulator or a board. */
public interface BocdDetector {
  /** Where a model's number starts in an input word. The datum lies below. */
  int MODEL_SHIFT = 16;

  /** Returns the input word that gives a datum to a model. */
  static long word(int model, int datum) {
    return (long) model << MODEL_SHIFT | datum;
  }

  /**
   * Takes {@code count} words from {@code words[first]} on. Each is a {@link #word} or, when the
   * settings are timed, one time step with a bit set for each busy sub-band.
   */
  void accept(long[] words, int first, int count);

  /** Returns once the listener has heard all that the words so far give. */
  void flush();
}
