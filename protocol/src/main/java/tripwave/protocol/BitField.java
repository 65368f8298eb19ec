package tripwave.protocol;

import java.util.Map;
import java.util.TreeMap;

/**
 * A field of a record made of 32-bit words, the lowest word first.
 *
 * @param low its lowest bit
 * @param width its bits, up to 63
 */
public record BitField(int low, int width) {
  /** Validates the position. */
  public BitField {
    if (low < 0 || width < 1 || width > 63) {
      throw new IllegalArgumentException("no field can have " + width + " bits from bit " + low);
    }
  }

  /** Returns the fields that a class declares as public constants, by name. */
  public static Map<String, BitField> declaredIn(Class<?> layout) {
    Map<String, BitField> fields = new TreeMap<>();
    for (java.lang.reflect.Field constant : layout.getFields()) {
      try {
        if (constant.get(null) instanceof BitField field) {
          fields.put(constant.getName(), field);
        }
      } catch (IllegalAccessException e) {
        throw new IllegalArgumentException(layout + " is not public", e);
      }
    }
    return fields;
  }

  /** Returns the largest unsigned number that fits. */
  public long max() {
    return (1L << width) - 1;
  }

  /** Reads the field from a one-word record. */
  public int of(int word) {
    return (int) (word >>> low & max());
  }

  /** Reads the field, unsigned, from the record that starts at {@code words[first]}. */
  public long of(int[] words, int first) {
    int word = first + low / 32;
    long value = Integer.toUnsignedLong(words[word]) >>> low % 32;
    for (int got = 32 - low % 32; got < width; got += 32) {
      value |= Integer.toUnsignedLong(words[++word]) << got;
    }
    return value & max();
  }

  /** Reads the field, in two's complement, from the record that starts at {@code words[first]}. */
  public long signedOf(int[] words, int first) {
    return of(words, first) << (64 - width) >> (64 - width);
  }

  /** Returns the count from {@code floor} up whose low bits this wrapping field holds. */
  public long unwrap(long value, long floor) {
    return floor + ((value - floor) & max());
  }

  /** Returns a one-word record with the low bits of {@code value} in this field. */
  public int place(int value) {
    return (int) ((value & max()) << low);
  }
}
