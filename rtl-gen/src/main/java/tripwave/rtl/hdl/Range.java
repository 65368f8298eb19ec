package tripwave.rtl.hdl;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * The integers that a value can take. Width and signedness follow from it.
 *
 * @param min the least, inclusive
 * @param max the greatest, inclusive
 */
public record Range(BigInteger min, BigInteger max) {
  /** Zero or one. */
  public static final Range BIT = of(0, 1);

  /** Validates the order of the ends. */
  public Range {
    if (min.compareTo(max) > 0) {
      throw HdlException.here("the range " + min + ".." + max + " is empty");
    }
  }

  /** Returns {@code min} to {@code max}, both inclusive. */
  public static Range of(long min, long max) {
    return new Range(BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  /** Returns 0 to {@code max}, inclusive. */
  public static Range upTo(long max) {
    return of(0, max);
  }

  /** Returns all unsigned numbers of a width. */
  public static Range unsigned(int bits) {
    return new Range(BigInteger.ZERO, BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
  }

  /** Returns all two's complement numbers of a width. */
  public static Range signed(int bits) {
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    return new Range(half.negate(), half.subtract(BigInteger.ONE));
  }

  /** Returns whether negative numbers are included. */
  public boolean isSigned() {
    return min.signum() < 0;
  }

  /** Returns the fewest bits that hold every member. */
  public int width() {
    return Math.max(1, Math.max(min.bitLength(), max.bitLength()) + (isSigned() ? 1 : 0));
  }

  /** Returns whether every member of {@code other} is one of this range. */
  public boolean contains(Range other) {
    return min.compareTo(other.min) <= 0 && max.compareTo(other.max) >= 0;
  }

  /** Returns the range of a product. */
  public Range times(Range other) {
    List<BigInteger> corners =
        List.of(
            min.multiply(other.min),
            min.multiply(other.max),
            max.multiply(other.min),
            max.multiply(other.max));
    return new Range(
        corners.stream().reduce(BigInteger::min).orElseThrow(),
        corners.stream().reduce(BigInteger::max).orElseThrow());
  }

  Range plus(Range other) {
    return new Range(min.add(other.min), max.add(other.max));
  }

  Range minus(Range other) {
    return new Range(min.subtract(other.max), max.subtract(other.min));
  }

  Range union(Range other) {
    return new Range(min.min(other.min), max.max(other.max));
  }

  /** A negative distance shifts right, rounding down. */
  Range shiftLeft(int distance) {
    return new Range(min.shiftLeft(distance), max.shiftLeft(distance));
  }

  Range roundEven(int distance) {
    return new Range(roundEven(min, distance), roundEven(max, distance));
  }

  private static BigInteger roundEven(BigInteger number, int distance) {
    BigDecimal divisor = new BigDecimal(BigInteger.ONE.shiftLeft(distance));
    return new BigDecimal(number).divide(divisor, 0, RoundingMode.HALF_EVEN).toBigInteger();
  }

  /** Returns every number that the same bits could hold. */
  Range allPatterns() {
    return isSigned() ? signed(width()) : unsigned(width());
  }

  boolean isBelow(Range other) {
    return max.compareTo(other.min) < 0;
  }

  boolean isSingle() {
    return min.equals(max);
  }

  @Override
  public String toString() {
    return min + ".." + max;
  }
}
