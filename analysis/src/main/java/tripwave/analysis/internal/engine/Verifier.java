package tripwave.analysis.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.analysis.MismatchException;

/**
 * Holds a device's output to the model's, word by word. The model runs first, and its words wait
 * here, so memory follows what is in flight and not the length of the input.
 */
public final class Verifier {
  /** Takes a word of output. {@code name} says what it is, such as "sum". */
  interface Words {
    void accept(String name, long position, long value);
  }

  private final String engine;
  private final String unit;
  private final List<Verifier> lanes = new ArrayList<>();
  private String[] names = new String[1024];
  private long[] positions = new long[names.length];
  private long[] values = new long[names.length];
  private int head;
  private int tail;
  private long verified;

  /** Starts a comparison. {@code unit} is what positions count, such as "sample". */
  public Verifier(String engine, String unit) {
    this.engine = engine;
    this.unit = unit;
  }

  /** Returns a further comparison, for words that are in order only among themselves. */
  Verifier lane() {
    Verifier lane = new Verifier(engine, unit);
    lanes.add(lane);
    return lane;
  }

  /** Takes the model's next word. {@code name} says what it is, such as "the sum". */
  public void expect(String name, long position, long value) {
    if (tail == names.length) {
      int capacity = Math.max(names.length, 2 * (tail - head));
      names = Arrays.copyOfRange(names, head, head + capacity);
      positions = Arrays.copyOfRange(positions, head, head + capacity);
      values = Arrays.copyOfRange(values, head, head + capacity);
      tail -= head;
      head = 0;
    }
    names[tail] = name;
    positions[tail] = position;
    values[tail++] = value;
  }

  /** Takes the device's next word, and throws unless it is the model's. */
  public void check(String name, long position, long value) {
    if (head == tail
        || positions[head] != position
        || values[head] != value
        || !names[head].equals(name)) {
      throw mismatch(
          head == tail ? position : Math.min(position, positions[head]),
          word(name, position, value));
    }
    verified++;
    if (++head == tail) {
      head = 0;
      tail = 0;
    }
  }

  /** Throws if the device, now flushed, has left out a word. */
  public void requireComplete() {
    if (head < tail) {
      throw mismatch(positions[head], "nothing");
    }
    lanes.forEach(Verifier::requireComplete);
  }

  /** Returns how many words have matched. */
  public long verified() {
    return verified + lanes.stream().mapToLong(Verifier::verified).sum();
  }

  private MismatchException mismatch(long position, String given) {
    String expected = head < tail ? word(names[head], positions[head], values[head]) : "nothing";
    return new MismatchException(
        "mismatch at "
            + unit
            + " "
            + position
            + ": "
            + engine
            + " gave "
            + given
            + ", and the bit-true model "
            + expected
            + "\nIf the core is this release's and meets timing, please report it.");
  }

  private static String word(String name, long position, long value) {
    return name + "[" + position + "] = " + value;
  }
}
