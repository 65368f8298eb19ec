package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A numbered row of values, such as the lanes of an item or the counts of a histogram.
 *
 * @param values at least one
 */
public record Vec(List<Value> values) implements Bundle<Vec> {
  /** Copies the list. */
  public Vec {
    if (values.isEmpty()) {
      throw HdlException.here("a vector needs at least one value");
    }
    values = List.copyOf(values);
  }

  /** Returns the values for 0 to {@code size - 1}. */
  public static Vec of(int size, IntFunction<Value> element) {
    return new Vec(IntStream.range(0, size).mapToObj(element).toList());
  }

  /** Returns {@code size} unsigned fields of {@code bits} bits each, the lowest first. */
  public static Vec split(Value word, int size, int bits) {
    return of(size, n -> word.bits(n * bits, bits));
  }

  /** Returns how many values there are. */
  public int size() {
    return values.size();
  }

  /** Returns one value. */
  public Value get(int index) {
    return values.get(index);
  }

  /** Returns the numbers that any of the values can take. */
  public Range range() {
    return values.stream().map(Value::range).reduce(Range::union).orElseThrow();
  }

  /** Names each value by its number, which a vector of one does without. */
  @Override
  public Vec mapNamed(String prefix, BiFunction<String, Value, Value> change) {
    return of(size(), n -> change.apply(size() == 1 ? prefix : prefix + n, get(n)));
  }

  /** Returns the sum, from a tree of adders with a register after each. */
  public Value sum(String name) {
    return reduce(name, Value::plus);
  }

  /** Combines neighbours in pairs until one value is left, with a register after each step. */
  public Value reduce(String name, BinaryOperator<Value> combine) {
    return tree(name, level -> combine);
  }

  /** Returns the sum in which each value stands {@code shift} bits above the one before. */
  public Value weightedSum(String name, int shift) {
    return tree(
        name,
        level -> {
          // The low bits go round the adder, which keeps it short.
          int gap = shift << level;
          return (low, high) -> low.floorShift(gap).plus(high).append(low.wrap(gap), gap);
        });
  }

  private Value tree(String name, IntFunction<BinaryOperator<Value>> combinerOfLevel) {
    List<Value> rest = values;
    for (int level = 0; rest.size() > 1; level++) {
      BinaryOperator<Value> combine = combinerOfLevel.apply(level);
      List<Value> next = new ArrayList<>();
      for (int n = 0; n < rest.size(); n += 2) {
        Value pair =
            n + 1 < rest.size() ? combine.apply(rest.get(n), rest.get(n + 1)) : rest.get(n);
        next.add(pair.reg(name + (level + 1) + "_" + n / 2));
      }
      rest = next;
    }
    return rest.get(0);
  }
}
