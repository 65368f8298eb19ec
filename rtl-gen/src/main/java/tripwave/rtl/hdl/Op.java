package tripwave.rtl.hdl;

/** What a net is. */
enum Op {
  CONSTANT,
  INPUT,
  OUTPUT,
  /** The parent's side of a child's output. */
  FROM_CHILD,
  /** What a vendor primitive or a bidirectional pin drives. */
  EXTERNAL,
  WIRE,
  REGISTER,
  MEMORY_READ,
  /** Bits of the operand from {@link Net#lowBit} up, extended by its sign. */
  SLICE,
  /** The operands side by side, the first one highest. */
  CONCAT,
  /** Operand 0 chooses among the rest. */
  SELECT,
  MUX,
  NOT,
  PARITY,
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  AND("&"),
  OR("|"),
  XOR("^"),
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_LEAST(">=");

  final String symbol;

  Op() {
    this("");
  }

  Op(String symbol) {
    this.symbol = symbol;
  }
}
