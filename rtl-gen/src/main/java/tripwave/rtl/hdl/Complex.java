package tripwave.rtl.hdl;

/**
 * A complex integer. Its arithmetic is exact, as that of {@link Value} is; the Multiplier part has
 * its pipelined products.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(Value re, Value im) implements Bundle<Complex> {
  /** Returns a constant. */
  public static Complex constant(long re, long im) {
    return new Complex(Value.constant(re), Value.constant(im));
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return zip(other, Value::plus);
  }

  /** Returns the difference. */
  public Complex minus(Complex other) {
    return zip(other, Value::minus);
  }

  /** Returns the opposite. */
  public Complex negate() {
    return map(Value::negate);
  }

  /** Returns the conjugate. */
  public Complex conjugate() {
    return new Complex(re, im.negate());
  }

  /** Returns this turned a quarter anticlockwise. */
  public Complex timesJ() {
    return new Complex(im.negate(), re);
  }

  /** Returns this turned a quarter clockwise. */
  public Complex timesMinusJ() {
    return new Complex(im, re.negate());
  }

  /** Returns each part over 2 to the {@code distance}, rounded to nearest with halves to even. */
  public Complex roundEven(int distance) {
    return map(part -> part.roundEven(distance));
  }

  /** Returns each part clamped to a range. */
  public Complex saturate(Range limits) {
    return map(part -> part.saturate(limits));
  }

  /** Returns each part in a range that it is known to keep to; see {@link Value#assume}. */
  public Complex assume(Range known) {
    return map(part -> part.assume(known));
  }
}
