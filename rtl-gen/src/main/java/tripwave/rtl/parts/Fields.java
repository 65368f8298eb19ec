package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import tripwave.protocol.BitField;
import tripwave.rtl.hdl.Value;

/** Packs values into the bit fields that the protocol declares, and takes them out. */
public final class Fields {
  private final Map<BitField, Value> values = new TreeMap<>(Comparator.comparing(BitField::low));

  /** Starts a record of zeros. */
  public Fields() {}

  /** Returns one field of a record. */
  public static Value get(Value record, BitField field) {
    return record.bits(field.low(), field.width());
  }

  /** Sets a field. A signed value is stored in two's complement. */
  public Fields put(BitField field, Value value) {
    if (value.width() > field.width()) {
      throw new IllegalArgumentException("a value of " + value.range() + " does not fit " + field);
    }
    values.put(field, value.wrap(field.width()));
    return this;
  }

  /** Returns the record. */
  public Value pack() {
    Value record = constant(0);
    for (Map.Entry<BitField, Value> entry : values.entrySet()) {
      int low = entry.getKey().low();
      record = entry.getValue().append(record, low);
    }
    return record;
  }
}
