package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An integer in hardware, with its range, its pipeline stage and its clock.
 *
 * <p>Arithmetic is exact: results widen as needed, and only {@link #wrap}, {@link #saturate},
 * {@link #floorShift}, {@link #roundShift}, {@link #roundEven}, {@link #bits} and {@link #assume}
 * drop bits. Operands at different stages are delayed to the latest one. A value with no stage,
 * such as a setting or the state of a controller, mixes with any stage as it is.
 */
public sealed class Value permits Wire, Reg {
  /** The stage of a value that is outside any pipeline. */
  public static final int NO_STAGE = Integer.MIN_VALUE;

  /** Outwardly no stage, but of a valid bit that has not been given one, or what comes of it. */
  static final int UNPLACED = NO_STAGE + 1;

  final Net net;

  /** Null for constants. */
  final @Nullable Clock clock;

  final boolean valid;

  /** The stage, or {@link #UNPLACED}. */
  final int placing;

  private final int stage;

  Value(Net net, @Nullable Clock clock, int placing, boolean valid) {
    this.net = net;
    this.clock = clock;
    this.placing = placing;
    this.stage = placing == UNPLACED ? NO_STAGE : placing;
    this.valid = valid;
  }

  /** Returns a constant. */
  public static Value constant(long number) {
    return constant(BigInteger.valueOf(number));
  }

  /** Returns a constant. */
  public static Value constant(BigInteger number) {
    Net net = new Net(Op.CONSTANT, new Range(number, number), null, List.of());
    return new Value(net, null, NO_STAGE, false);
  }

  /** Returns the numbers that this value can take. */
  public Range range() {
    return net.range;
  }

  /** Returns how many bits carry this value. */
  public int width() {
    return net.width();
  }

  /** Returns how many clocks into its pipeline this value is, or {@link #NO_STAGE}. */
  public int stage() {
    return stage;
  }

  // Names and time

  /** Gives this value a name in the Verilog, unless it has one. */
  public Value named(String name) {
    if (net.body != null && net.name == null) {
      net.line = net.body.names.claim(name);
      net.name = name;
    }
    return this;
  }

  /** Returns this value through a register, one stage later. */
  public Value reg(String name) {
    if (clock == null) {
      return this;
    }
    int next = stage == NO_STAGE ? NO_STAGE : stage + 1;
    Net register = net.home().follower(net, clock, valid, next);
    return new Value(register, clock, Math.max(next, placing), valid).named(name);
  }

  /** Returns this value delayed to a stage. One that has no stage is returned as it is. */
  public Value delayedTo(int target) {
    if (placing == UNPLACED && target > 0) {
      throw HdlException.here(
          "a valid bit with no stage would meet stage %d undelayed; use atStage() or unstaged()"
              .formatted(target));
    }
    if (stage == NO_STAGE || clock == null) {
      return this;
    }
    if (target < stage) {
      throw HdlException.here(
          "a value of stage %d is needed at stage %d, before it exists".formatted(stage, target));
    }
    Net delayed = net;
    for (int next = stage + 1; next <= target; next++) {
      delayed = net.home().delay(delayed, clock, valid, next);
    }
    return new Value(delayed, clock, target, valid);
  }

  /** Returns the same wires, declared to be at a stage. This is how a value enters a pipeline. */
  public Value atStage(int declared) {
    return clock == null ? this : new Value(net, clock, declared, valid);
  }

  /** Returns the same wires with no stage. This is how a value leaves a pipeline. */
  public Value unstaged() {
    return atStage(NO_STAGE);
  }

  /**
   * Marks a bit as saying that a stage is occupied. Registers that carry it, or its AND with
   * anything, are cleared by reset; those that carry data are not. Like a stream's valid bit, it
   * cannot meet a later stage until {@link #atStage} or {@link #unstaged} has said where it is.
   */
  public Value asValid() {
    return new Value(requireBit().net, clock, awaitingStage().placing, true);
  }

  // Arithmetic

  /** Returns the sum. */
  public Value plus(Value other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    if (other.net.op == Op.SUBTRACT && other.net.name == null && other.operand(0).is(0)) {
      return minus(other.operand(1));
    }
    return apply(Op.ADD, range().plus(other.range()), this, other);
  }

  /** Returns the sum. */
  public Value plus(long other) {
    return plus(constant(other));
  }

  /** Returns the difference. */
  public Value minus(Value other) {
    return other.is(0) ? this : apply(Op.SUBTRACT, range().minus(other.range()), this, other);
  }

  /** Returns the difference. */
  public Value minus(long other) {
    return minus(constant(other));
  }

  /** Returns the opposite. */
  public Value negate() {
    return constant(0).minus(this);
  }

  /** Returns the magnitude. */
  public Value abs() {
    if (!range().isSigned()) {
      return this;
    }
    Range magnitudes = new Range(BigInteger.ZERO, range().max().max(range().min().negate()));
    return lt(0).mux(negate(), this).field(0, magnitudes);
  }

  /** Returns the product, within one clock. The Multiplier part is the pipelined form. */
  public Value times(Value other) {
    return apply(Op.MULTIPLY, range().times(other.range()), this, other);
  }

  /** Returns this value times 2 to the {@code distance}. */
  public Value shiftLeft(int distance) {
    return append(constant(0), distance);
  }

  /** Returns this value times 2 to the {@code distance}. */
  public Value shiftLeft(Value distance) {
    int most = distance.requireUnsigned().range().max().intValueExact();
    if (distance.clock == null) {
      return shiftLeft(most);
    }
    Range range = range().union(range().shiftLeft(most));
    return apply(Op.SHIFT_LEFT, range, this, distance);
  }

  // Dropping bits

  /** Returns this value over 2 to the {@code distance}, rounded down. */
  public Value floorShift(int distance) {
    return distance == 0 ? this : slice(distance, range().shiftLeft(-distance));
  }

  /** Returns this value over 2 to the {@code distance}, rounded down. */
  public Value floorShift(Value distance) {
    if (distance.requireUnsigned().clock == null) {
      return floorShift(distance.range().max().intValueExact());
    }
    Range range = range().union(Range.of(0, 0));
    return apply(Op.SHIFT_RIGHT, range, this, distance);
  }

  /** Returns this value over 2 to the {@code distance}, rounded to nearest with halves up. */
  public Value roundShift(int distance) {
    return distance == 0 ? this : floorShift(distance - 1).plus(1).floorShift(1);
  }

  /**
   * Returns this value over 2 to the {@code distance}, rounded to nearest with halves to even,
   * which has no bias.
   */
  public Value roundEven(int distance) {
    if (distance == 0) {
      return this;
    }
    Value up = bit(distance - 1).and(bit(distance).or(wrap(distance - 1).ne(0)));
    return floorShift(distance).plus(up).field(0, range().roundEven(distance));
  }

  /** Returns the low bits, as an unsigned number. */
  public Value wrap(int bits) {
    return Range.unsigned(bits).contains(range()) ? this : slice(0, Range.unsigned(bits));
  }

  /** Returns the low bits, as a two's complement number. */
  public Value wrapSigned(int bits) {
    return Range.signed(bits).contains(range()) ? this : slice(0, Range.signed(bits));
  }

  /** Returns the member of {@code limits} that is nearest to this value. */
  public Value saturate(Range limits) {
    if (limits.contains(range())) {
      return this;
    }
    Value min = constant(limits.min());
    Value max = constant(limits.max());
    // At a power of two, testing the high bits is cheaper than a comparison.
    int bits = limits.max().bitLength();
    Value tooHigh =
        limits.max().bitCount() == bits && limits.max().signum() > 0
            ? floorShift(bits).gt(0)
            : gt(max);
    return lt(min).mux(min, tooHigh.mux(max, slice(0, limits))).field(0, limits);
  }

  /**
   * Returns this value in a range that the designer knows it to keep to, such as that of a counter
   * that never overflows. Outside the range it wraps, and a test bench stops as soon as anything
   * that comes of the wrapped value reaches an output or a register that has a reset.
   */
  public Value assume(Range known) {
    Value narrowed = field(0, known);
    if (narrowed.clock != null && !known.contains(range())) {
      narrowed.net.assumption =
          "a value is outside the %s that was assumed at %s"
              .formatted(known, HdlException.callerLine());
    }
    return narrowed;
  }

  // Bits

  /** Returns {@code count} bits from bit {@code low} up, as an unsigned number. */
  public Value bits(int low, int count) {
    return floorShift(low).wrap(count);
  }

  /** Returns one bit. */
  public Value bit(int index) {
    return bits(index, 1);
  }

  /** Returns this value above a field of {@code bits} bits that holds {@code low}. */
  public Value append(Value low, int bits) {
    if (!Range.unsigned(bits).contains(low.range())) {
      throw HdlException.here(
          "a value of %s does not fit an unsigned field of %d bits; wrap it"
              .formatted(low.range(), bits));
    }
    if (bits == 0 || is(0)) {
      return bits == 0 ? this : low;
    }
    Value joined = apply(Op.CONCAT, range().shiftLeft(bits).plus(low.range()), this, low);
    joined.net.lowBit = bits;
    return joined;
  }

  /** Returns the bitwise AND. */
  public Value and(Value other) {
    if (is(0) || other.is(0)) {
      return constant(0);
    }
    if (areBits(other) && (is(1) || other.is(1))) {
      return is(1) ? other : this;
    }
    return bitwise(Op.AND, other, BigInteger::and);
  }

  /** Returns the bitwise OR. */
  public Value or(Value other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    return bitwise(Op.OR, other, BigInteger::or);
  }

  /** Returns the bitwise exclusive OR. */
  public Value xor(Value other) {
    return bitwise(Op.XOR, other, BigInteger::xor);
  }

  /** Returns the opposite of a bit. */
  public Value not() {
    return requireBit().invert(1);
  }

  /** Returns the low {@code bits} bits, each inverted. */
  public Value invert(int bits) {
    Range all = Range.unsigned(bits);
    return clock == null ? constant(all.max().andNot(range().min())) : apply(Op.NOT, all, this);
  }

  /** Returns the exclusive OR of all bits of an unsigned value. */
  public Value parity() {
    return requireUnsigned().clock == null
        ? constant(range().min().bitCount() % 2)
        : apply(Op.PARITY, Range.BIT, this);
  }

  // Comparing

  /** Returns whether the two are equal. */
  public Value eq(Value other) {
    return compare(Op.EQUAL, other, isSameConstant(other), isApartFrom(other));
  }

  /** Returns whether the two are equal. */
  public Value eq(long other) {
    return eq(constant(other));
  }

  /** Returns whether the two differ. */
  public Value ne(Value other) {
    return compare(Op.UNEQUAL, other, isApartFrom(other), isSameConstant(other));
  }

  /** Returns whether the two differ. */
  public Value ne(long other) {
    return ne(constant(other));
  }

  /** Returns whether this is less. */
  public Value lt(Value other) {
    if (other.is(0) && range().isSigned()) {
      return range().isBelow(other.range()) ? constant(1) : bit(width() - 1);
    }
    if (is(0) && !other.range().isSigned()) {
      return other.ne(0);
    }
    return compare(Op.LESS, other, range().isBelow(other.range()), isNeverBelow(other));
  }

  /** Returns whether this is less. */
  public Value lt(long other) {
    return lt(constant(other));
  }

  /** Returns whether this is greater or equal. */
  public Value ge(Value other) {
    return other.is(0)
        ? lt(0).not()
        : compare(Op.AT_LEAST, other, isNeverBelow(other), range().isBelow(other.range()));
  }

  /** Returns whether this is greater or equal. */
  public Value ge(long other) {
    return ge(constant(other));
  }

  /** Returns whether this is greater. */
  public Value gt(Value other) {
    return other.lt(this);
  }

  /** Returns whether this is greater. */
  public Value gt(long other) {
    return gt(constant(other));
  }

  /** Returns whether this is less or equal. */
  public Value le(Value other) {
    return other.ge(this);
  }

  /** Returns whether this is less or equal. */
  public Value le(long other) {
    return le(constant(other));
  }

  // Choosing

  /** Returns one of two values, by this bit. */
  public Value mux(Value ifSet, Value ifClear) {
    if (requireBit().clock == null) {
      return is(1) ? ifSet : ifClear;
    }
    Range range = ifSet.range().union(ifClear.range());
    return apply(Op.MUX, range, this, ifSet.asData(), ifClear.asData());
  }

  /** Returns one of two bundles, by this bit. */
  public <B extends Bundle<B>> B mux(B ifSet, B ifClear) {
    return ifSet.zip(ifClear, this::mux);
  }

  /** Returns one of two constants, by this bit. */
  public Value mux(long ifSet, long ifClear) {
    return mux(constant(ifSet), constant(ifClear));
  }

  /** Returns {@code value} while this bit is set, and otherwise 0. */
  public Value gate(Value value) {
    return mux(value, constant(0));
  }

  /** Returns the choice that this value indexes. An index past the end gives the last one. */
  public Value select(List<? extends Value> choices) {
    BigInteger last = BigInteger.valueOf(choices.size() - 1L);
    int reachable = requireUnsigned().range().max().min(last).intValueExact() + 1;
    if (clock == null || reachable == 1) {
      return choices.get(reachable - 1);
    }
    List<Value> operands = new ArrayList<>(choices.subList(0, reachable));
    Range range = operands.stream().map(Value::range).reduce(Range::union).orElseThrow();
    operands.add(0, this);
    return Alignment.apply(Op.SELECT, range, operands);
  }

  /** Returns the entry that this value indexes, in logic. {@link Component#rom} is for big ones. */
  public Value lookup(long... entries) {
    return select(Arrays.stream(entries).mapToObj(Value::constant).toList());
  }

  /** Returns the bits from {@code low} up that hold a member of {@code range}. */
  Value field(int low, Range range) {
    return low == 0 && range.equals(range()) ? this : slice(low, range);
  }

  /** Returns this valid bit, such that it cannot join a pipeline by accident. */
  Value awaitingStage() {
    return clock == null || placing != NO_STAGE ? this : new Value(net, clock, UNPLACED, valid);
  }

  /** A valid bit that is only chosen, as a status is when it is read, qualifies nothing. */
  private Value asData() {
    return placing == UNPLACED ? unstaged() : this;
  }

  Value requireBit() {
    if (!Range.BIT.contains(range())) {
      throw HdlException.here("a value of " + range() + " is used as a single bit");
    }
    return this;
  }

  /** Returns the net to assign to {@code target}, at its stage, once the checks have passed. */
  Net assignableTo(Value target, Range limits) {
    String name = target.net.declaredName();
    target.net.home().requireOwns(net);
    Clock.requireSame(target.clock, clock);
    if (!limits.contains(range())) {
      throw HdlException.here(
          "a value of %s does not fit '%s', which holds %s; wrap, saturate or assume it"
              .formatted(range(), name, limits));
    }
    if (target.stage == NO_STAGE && stage != NO_STAGE) {
      throw HdlException.here(
          "'%s' has no stage, but is given a value of stage %d; declare it with at(), or use unstaged()"
              .formatted(name, stage));
    }
    return delayedTo(target.stage).net;
  }

  private Value operand(int index) {
    Net operand = net.operands.get(index);
    return operand.op == Op.CONSTANT
        ? constant(operand.range.min())
        : new Value(operand, clock, placing, false);
  }

  private Value requireUnsigned() {
    if (range().isSigned()) {
      throw HdlException.here("a value of " + range() + " must be unsigned here");
    }
    return this;
  }

  private boolean is(long number) {
    return clock == null && range().equals(Range.of(number, number));
  }

  private boolean areBits(Value other) {
    return Range.BIT.contains(range().union(other.range()));
  }

  private boolean isSameConstant(Value other) {
    return range().isSingle() && range().equals(other.range());
  }

  private boolean isApartFrom(Value other) {
    return range().isBelow(other.range()) || other.range().isBelow(range());
  }

  private boolean isNeverBelow(Value other) {
    return range().min().compareTo(other.range().max()) >= 0;
  }

  private Value compare(Op op, Value other, boolean always, boolean never) {
    return always || never ? constant(always ? 1 : 0) : apply(op, Range.BIT, this, other);
  }

  private Value bitwise(Op op, Value other, BinaryOperator<BigInteger> fold) {
    if (clock == null && other.clock == null) {
      return constant(fold.apply(range().min(), other.range().min()));
    }
    return apply(op, range().union(other.range()).allPatterns(), this, other);
  }

  private Value slice(int low, Range range) {
    if (clock == null && !range.isSingle()) {
      BigInteger pattern = range().min().shiftRight(low).and(Range.unsigned(range.width()).max());
      boolean negative = range.isSigned() && pattern.testBit(range.width() - 1);
      return constant(
          negative ? pattern.subtract(BigInteger.ONE.shiftLeft(range.width())) : pattern);
    }
    Value slice = apply(Op.SLICE, range, this);
    slice.net.lowBit = low;
    return slice;
  }

  private static Value apply(Op op, Range range, Value... operands) {
    return Alignment.apply(op, range, List.of(operands));
  }
}
