package tripwave.model.ica;

/** The fixed-point information detector, as the bit-true model or in a device. */
public interface IcaDetector {
  /**
   * Takes {@code count} items from item {@code first} on: pairs of 16-bit I and Q, or event words,
   * as the settings say.
   *
   * @param endsFrame whether the last of them ends a frame, and with it any run
   */
  void accept(short[] items, int first, int count, boolean endsFrame);

  /**
   * Adds a count to each bin, which at the start loads them. Counts whose total has reached the
   * span are first halved until it has not.
   */
  void load(long[] counts);

  /** Returns the count of each bin, less the half that it starts with. */
  long[] counts();

  /** Changes the threshold, in bits, for later events; for instance once training is over. */
  void setThreshold(double bits);

  /** Returns once the output of all input so far has been delivered. */
  void flush();

  /** Ends the input, and with it any run. */
  void finish();
}
