package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes expressions. Every operand is brought to its operator's width in plain sight, so nothing
 * rests on Verilog's rules for width and sign.
 */
final class Expressions {
  private static final Pattern REPLICATION = Pattern.compile("\\{\\d+\\{");

  /** A longer constant is a pattern of bits, and no number that a reader would know. */
  private static final int MOST_DECIMAL_BITS = 25;

  private final Scope scope;

  Expressions(Scope scope) {
    this.scope = scope;
  }

  static String select(String name, int width, int low, int count) {
    return count == width
        ? name
        : name + "[" + (count == 1 ? "" : (low + count - 1) + ":") + low + "]";
  }

  /** Returns a net at a width, fit to stand beside any binary operator. */
  String operand(Net net, int width) {
    return bits(net, 0, width);
  }

  /** Returns a net at a width, with no parentheses around the whole. */
  String whole(Net net, int width) {
    String text = bits(net, 0, width);
    return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
  }

  /**
   * Returns the right-hand side that defines a net of logic, at a width of no more than its own.
   */
  String definition(Net net, int width) {
    List<Net> in = net.operands;
    return switch (net.op) {
      case WIRE, OUTPUT -> whole(in.get(0), width);
      case SLICE -> bits(in.get(0), net.lowBit, width);
      case CONCAT -> concatenation(net, width);
      case NOT -> "~" + afterUnary(in.get(0), width);
      case PARITY -> "^" + afterUnary(in.get(0), in.get(0).width());
      case MUX ->
          "%s ? %s : %s"
              .formatted(
                  operand(in.get(0), 1), operand(in.get(1), width), continuing(net, 2, width));
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(net, width);
      case MULTIPLY -> arithmetic(net, width, isAnySigned(in));
      case ADD, SUBTRACT, AND, OR, XOR ->
          infix(continuing(net, 0, width), net.op, operand(in.get(1), width));
      case EQUAL, UNEQUAL -> arithmetic(net, commonWidth(in), false);
      case LESS, AT_LEAST -> arithmetic(net, commonWidth(in), isAnySigned(in));
      default -> throw new IllegalStateException(net.op + " is not an expression");
    };
  }

  static String literal(BigInteger number, int width) {
    BigInteger pattern = number.and(Range.unsigned(width).max());
    if (width == 1) {
      return "1'b" + pattern;
    }
    if (number.signum() < 0 && number.bitLength() < width) {
      return "-" + literal(number.negate(), width);
    }
    if (pattern.bitCount() == width && width > 16) {
      return "{" + width + "{1'b1}}";
    }
    return width
        + (pattern.bitLength() <= MOST_DECIMAL_BITS ? "'d" + pattern : "'h" + pattern.toString(16));
  }

  /** Returns {@code count} bits from bit {@code low} up; past its top a net extends by its sign. */
  private String bits(Net any, int low, int count) {
    Net net = scope.resolve(any);
    if (net.op == Op.CONSTANT) {
      return literal(net.range.min().shiftRight(low), count);
    }
    boolean inPlace = !scope.isNamed(net) && !scope.isShared(net) && low == 0;
    int present = Math.max(0, net.width() - low);
    // A choice between constants, such as plus or minus one, reads best at the width of its use.
    if (count > present && !(inPlace && choosesConstants(net))) {
      return extended(net, low, present, count - present);
    }
    if (net.op == Op.SLICE && !scope.isNamed(net)) {
      Net source = scope.resolve(net.operands.get(0));
      if (scope.isShared(net)) {
        scope.share(source);
      }
      return bits(source, net.lowBit + low, count);
    }
    if (inPlace && canWriteInPlace(net, count)) {
      String text = definition(net, count);
      return net.op == Op.CONCAT || net.op == Op.NOT ? text : "(" + text + ")";
    }
    return scope.read(net, low, count);
  }

  private static boolean choosesConstants(Net net) {
    return net.op == Op.MUX && net.operands.stream().skip(1).allMatch(in -> in.op == Op.CONSTANT);
  }

  /** Returns an operand, with no parentheses if it goes on with the same operator. */
  private String continuing(Net net, int index, int width) {
    Net operand = net.operands.get(index);
    return operand.op == net.op ? whole(operand, width) : operand(operand, width);
  }

  private static boolean canWriteInPlace(Net net, int count) {
    return switch (net.op) {
      // The low bits of these depend only on the low bits of their operands.
      case ADD, SUBTRACT, AND, OR, XOR, NOT, MUX -> true;
      case CONCAT -> count > net.lowBit;
      // Inside an unsigned expression, Verilog would shift zeros in.
      case SHIFT_RIGHT -> count == net.width() && !net.range.isSigned();
      case PARITY, SHIFT_LEFT, EQUAL, UNEQUAL, LESS, AT_LEAST -> count == net.width();
      default -> false;
    };
  }

  private String shift(Net net, int width) {
    String value = bits(net.operands.get(0), 0, width);
    String distance = bits(net.operands.get(1), 0, net.operands.get(1).width());
    return net.op == Op.SHIFT_RIGHT && net.range.isSigned()
        ? "$signed(" + value + ") >>> " + distance
        : infix(value, net.op, distance);
  }

  private String extended(Net net, int low, int present, int extra) {
    String fill = literal(BigInteger.ZERO, extra);
    if (net.range.isSigned()) {
      // The sign is a second use, so the expression needs a name.
      scope.share(net);
      String sign = bits(net, net.width() - 1, 1);
      fill = extra == 1 ? sign : "{" + extra + "{" + sign + "}}";
    }
    return present == 0 ? fill : join(fill, bits(net, low, present));
  }

  private String concatenation(Net net, int width) {
    if (width <= net.lowBit) {
      return bits(net.operands.get(1), 0, width);
    }
    return join(
        bits(net.operands.get(0), 0, width - net.lowBit), bits(net.operands.get(1), 0, net.lowBit));
  }

  private static String join(String high, String low) {
    return "{" + fields(high) + ", " + fields(low) + "}";
  }

  /** Opens a concatenation, so that nested ones read as one. A replication stays whole. */
  private static String fields(String text) {
    boolean concatenation = text.startsWith("{") && !REPLICATION.matcher(text).lookingAt();
    return concatenation ? text.substring(1, text.length() - 1) : text;
  }

  private String arithmetic(Net net, int width, boolean signed) {
    String wrapper = signed ? "$signed(%s)" : "%s";
    return infix(
        wrapper.formatted(bits(net.operands.get(0), 0, width)),
        net.op,
        wrapper.formatted(bits(net.operands.get(1), 0, width)));
  }

  /** Verilog-2001 allows no unary operator straight after another. */
  private String afterUnary(Net net, int width) {
    String text = bits(net, 0, width);
    return text.startsWith("~") || text.startsWith("-") ? "(" + text + ")" : text;
  }

  private static String infix(String left, Op op, String right) {
    return left + " " + op.symbol + " " + right;
  }

  private static boolean isAnySigned(List<Net> operands) {
    return operands.stream().anyMatch(operand -> operand.range.isSigned());
  }

  private static int commonWidth(List<Net> operands) {
    return operands.get(0).range.union(operands.get(1).range).width();
  }
}
