package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Values that travel together, through ports, registers and memories. A record of values and other
 * bundles needs only to say that it implements this; its other components are kept as they are.
 *
 * @param <B> the implementing type
 */
public interface Bundle<B extends Bundle<B>> {
  /**
   * Returns the same shape with each value replaced, in a fixed order. The function is given the
   * value's name: the prefix, and then its component's name in snake case.
   */
  @SuppressWarnings("unchecked") // B is the implementing type.
  default B mapNamed(String prefix, BiFunction<String, Value, Value> change) {
    return (B) Records.map(this, prefix, change);
  }

  /** Returns the same shape with each value replaced. */
  default B map(UnaryOperator<Value> change) {
    return mapNamed("", (name, value) -> change.apply(value));
  }

  /** Returns the same shape, with each value combined with its counterpart in {@code other}. */
  default B zip(B other, BinaryOperator<Value> combine) {
    List<Value> theirs = other.values();
    if (theirs.size() != values().size()) {
      throw HdlException.here(
          "a bundle of %d values meets one of %d".formatted(values().size(), theirs.size()));
    }
    Iterator<Value> counterparts = theirs.iterator();
    return map(value -> combine.apply(value, counterparts.next()));
  }

  /** Returns the values, in order. */
  default List<Value> values() {
    List<Value> values = new ArrayList<>();
    map(
        value -> {
          values.add(value);
          return value;
        });
    return values;
  }

  /** Returns the stage of the latest value. */
  default int stage() {
    return values().stream().mapToInt(Value::stage).max().orElse(Value.NO_STAGE);
  }

  /** Returns all values delayed to a stage. */
  default B delayedTo(int stage) {
    return map(value -> value.delayedTo(stage));
  }

  /** Returns all values delayed to the latest of them. */
  default B aligned() {
    return delayedTo(stage());
  }

  /** Returns the same wires, declared to be at a stage. */
  default B atStage(int stage) {
    return map(value -> value.atStage(stage));
  }

  /** Returns all values at the latest of their stages, and then with no stage. */
  default B unstaged() {
    return aligned().map(Value::unstaged);
  }

  /** Gives each value a name in the Verilog, unless it has one. */
  default B named(String name) {
    return mapNamed(name, (field, value) -> value.named(field));
  }

  /** Returns each value through a register. */
  default B reg(String name) {
    return mapNamed(name, (field, value) -> value.reg(field));
  }

  /** Returns one unsigned word that holds all values, the first one lowest. */
  default Value pack() {
    Value word = Value.constant(0);
    int bits = 0;
    for (Value value : aligned().values()) {
      word = value.wrap(value.width()).append(word, bits);
      bits += value.width();
    }
    return word;
  }

  /** Returns a bundle with this one's ranges, from a word that {@link #pack} made. */
  default B unpack(Value word) {
    int[] low = {0};
    return map(
        like -> {
          Value field = word.field(low[0], like.range());
          low[0] += like.width();
          return field;
        });
  }
}
