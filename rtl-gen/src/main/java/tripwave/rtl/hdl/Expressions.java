package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Writes the expressions of one module. Every operand is brought to its operator's width in plain
 * sight, so nothing rests on Verilog's rules for width and sign.
 *
 * <p>An unnamed net with one user is written in place. Any other gets a name made from its first
 * user's, so that an edit in one place renames nothing in another.
 */
final class Expressions {
  private static final Pattern REPLICATION = Pattern.compile("\\{\\d+\\{");

  private final Names names;
  private final Map<Net, Integer> users = new HashMap<>();
  private final Map<Net, String> assigned = new HashMap<>();
  private final Map<Net, BitSet> readBits = new HashMap<>();
  private final Deque<Net> undefined = new ArrayDeque<>();
  private String user = "";

  Expressions(Body body) {
    names = body.names.copy();
    for (Net net : body.nets) {
      net.localInputs().forEach(input -> users.merge(input, 1, Integer::sum));
    }
  }

  /** Sets the name that made-up names start with. */
  void writingFor(String name) {
    user = name;
  }

  /** Returns the nets that have been named but not yet handed out for definition. */
  Deque<Net> undefined() {
    return undefined;
  }

  String nameOf(Net net) {
    String name = assigned.get(net);
    if (name == null) {
      name = net.name != null ? net.name : names.claimLike(madeUpName(net));
      assigned.put(net, name);
      undefined.add(net);
    }
    return name;
  }

  /** Returns the selects of a named net that nothing reads. */
  List<String> unreadParts(Net net) {
    List<String> parts = new ArrayList<>();
    if (assigned.containsKey(net)) {
      BitSet read = readBits.getOrDefault(net, new BitSet());
      for (int low = read.nextClearBit(0); low < net.width(); ) {
        int end = read.nextSetBit(low) < 0 ? net.width() : read.nextSetBit(low);
        parts.add(select(net, low, end - low));
        low = read.nextClearBit(end);
      }
    }
    return parts;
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
      case NOT -> "~" + operand(in.get(0), width);
      case PARITY -> "^" + operand(in.get(0), in.get(0).width());
      case MUX ->
          "%s ? %s : %s"
              .formatted(
                  bits(in.get(0), 0, 1), bits(in.get(1), 0, width), bits(in.get(2), 0, width));
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(net, width);
      case MULTIPLY -> arithmetic(net, width, isAnySigned(in));
      case ADD, SUBTRACT, AND, OR, XOR -> arithmetic(net, width, false);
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
    boolean readsAsNumber = number.signum() >= 0 && pattern.bitLength() <= 16;
    return width + (readsAsNumber ? "'d" + pattern : "'h" + pattern.toString(16));
  }

  /** Returns {@code count} bits from bit {@code low} up; past its top a net extends by its sign. */
  private String bits(Net net, int low, int count) {
    if (net.op == Op.CONSTANT) {
      return literal(net.range.min().shiftRight(low), count);
    }
    int present = Math.max(0, net.width() - low);
    if (count > present) {
      return extended(net, low, present, count - present);
    }
    if (net.name == null && !assigned.containsKey(net)) {
      boolean oneUser = users.getOrDefault(net, 0) <= 1;
      if (net.op == Op.SLICE) {
        Net source = net.operands.get(0);
        if (!oneUser) {
          users.merge(source, 1, Integer::sum);
        }
        return bits(source, net.lowBit + low, count);
      }
      if (oneUser && low == 0 && canWriteInPlace(net, count)) {
        String text = definition(net, count);
        return net.op == Op.CONCAT || net.op == Op.NOT ? text : "(" + text + ")";
      }
    }
    readBits.computeIfAbsent(net, key -> new BitSet()).set(low, low + count);
    return select(net, low, count);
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
      users.merge(net, 1, Integer::sum);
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
  private String operand(Net net, int width) {
    String text = bits(net, 0, width);
    return text.startsWith("~") ? "(" + text + ")" : text;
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

  private String select(Net net, int low, int count) {
    String name = nameOf(net);
    if (count == net.width()) {
      return name;
    }
    return name + "[" + (count == 1 ? "" : (low + count - 1) + ":") + low + "]";
  }

  private String madeUpName(Net net) {
    int clocks = 0;
    Net source = net;
    while (source.delayOf != null) {
      source = source.delayOf;
      clocks++;
    }
    if (clocks == 0) {
      return user + "_t";
    }
    while (source.name == null && source.op == Op.SLICE) {
      source = source.operands.get(0);
    }
    return (source.name != null ? source.name : nameOf(source)) + "_q" + clocks;
  }
}
