package tripwave.analysis.internal.detect;

/** A plotted series of any length. */
public interface Curve {
  /** Appends a value. */
  void add(double value);

  /** Appends the values from {@code from} up to {@code to}, each times {@code scale}. */
  void add(int[] values, int from, int to, double scale);

  /** Records value number {@code index}, in any order. Numbers never given leave a gap. */
  void put(long index, double value);
}
