package tripwave.rtl.hdl;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows values that have broken an {@code assume} through a design, in simulation.
 *
 * <p>An empty stage holds anything, and so does the side of a multiplexer that is not chosen, so a
 * value out of its range is no fault in itself. Each net that such a value can reach gets a shadow,
 * with a bit for each assumption, that says which broken ones its present value depends on. The
 * shadow is not carried past a register that has a reset, where it counts as a failure.
 */
final class Suspicion {
  /** The shadow of a value that depends on no broken assumption. */
  static final String NONE = "check_none";

  private record Bits(Net net, int low, int count) {}

  private final List<String> messages;
  private final Expressions values;
  private final Probes probes;
  private final Layout layout;
  private final Set<Net> suspects = new HashSet<>();
  private final Map<Net, Memory> memoryOf = new HashMap<>();
  private final Map<Bits, String> shadows = new HashMap<>();
  private final Deque<Bits> undefined = new ArrayDeque<>();

  /** Bit n of a shadow stands for message n. */
  Suspicion(Collection<Body> bodies, List<String> messages, Probes probes, Layout layout) {
    this.messages = messages;
    this.probes = probes;
    this.values = probes.expressions;
    this.layout = layout;
    for (Body body : bodies) {
      body.memories.forEach(ram -> ram.reads.forEach(read -> memoryOf.put(read.data(), ram)));
    }
    Map<Net, List<Net>> readers = new HashMap<>();
    Deque<Net> frontier = new ArrayDeque<>();
    for (Net net : bodies.stream().flatMap(body -> body.nets.stream()).toList()) {
      sourcesOf(net).forEach(in -> readers.computeIfAbsent(in, key -> new ArrayList<>()).add(net));
      if (net.assumption != null) {
        frontier.add(net);
      }
    }
    while (!frontier.isEmpty()) {
      Net net = frontier.remove();
      if (suspects.add(net)) {
        frontier.addAll(readers.getOrDefault(net, List.of()));
      }
    }
  }

  String of(Net net) {
    return of(net, 0, net.width());
  }

  /** Returns the shadow of what a register takes on this clock, or {@code held} if nothing. */
  String ofNext(Net register, int low, int count, String held) {
    String next = held;
    for (int n = register.updates.size() - 1; n >= 0; n--) {
      Net.Update update = register.updates.get(n);
      String value = of(update.value(), low, count);
      next = update.condition() == null ? value : choice(update.condition(), value, next);
    }
    return next;
  }

  /** Returns the shadow of a choice between two others. */
  String choice(Net condition, String ifSet, String ifClear) {
    return either(
        of(condition),
        ifSet.equals(ifClear)
            ? ifSet
            : "(%s ? %s : %s)".formatted(values.operand(condition, 1), ifSet, ifClear));
  }

  static String either(String... shadows) {
    List<String> some = Stream.of(shadows).filter(shadow -> !shadow.equals(NONE)).toList();
    return some.isEmpty() ? NONE : some.stream().collect(joining(" | ", "(", ")"));
  }

  /** Returns a shadow that has one message's bit while a condition holds. */
  String raising(String message, String condition) {
    return "(%s ? %s'd1 << %s : %s)"
        .formatted(condition, messages.size(), messages.indexOf(message), NONE);
  }

  /** Defines the shadows that have been asked for. */
  void defineShadows() {
    layout.declare(-1, type("localparam"), NONE + " = 0");
    while (!undefined.isEmpty()) {
      Bits bits = undefined.remove();
      String name = Objects.requireNonNull(shadows.get(bits));
      switch (bits.net.op) {
        case REGISTER ->
            defineState(
                name,
                Objects.requireNonNull(bits.net.clockSignal),
                ofNext(bits.net, bits.low, bits.count, name));
        case MEMORY_READ -> defineRead(name, bits);
        default -> {
          layout.declare(0, type("wire"), name);
          layout.logic(0, "assign " + name + " = " + ofLogic(bits) + ";");
        }
      }
    }
  }

  String type(String keyword) {
    return keyword + " [" + (messages.size() - 1) + ":0]";
  }

  /** Fields keep shadows of their own, since a word may hold a flag that disowns the rest. */
  private String of(Net net, int low, int count) {
    int top = net.width() - 1;
    if (!suspects.contains(net) || count <= 0 || (low > top && !net.range.isSigned())) {
      return NONE;
    }
    int from = Math.min(low, top);
    Bits bits = new Bits(net, from, Math.min(count, net.width() - from));
    if (shadows.putIfAbsent(bits, "check_shadow" + shadows.size()) == null) {
      undefined.add(bits);
    }
    return Objects.requireNonNull(shadows.get(bits));
  }

  private String ofLogic(Bits bits) {
    Net net = bits.net;
    List<Net> in = net.operands;
    int low = bits.low;
    int count = bits.count;
    return switch (net.op) {
      case INPUT, OUTPUT, FROM_CHILD, WIRE, NOT -> of(in.get(0), low, count);
      case SLICE -> either(of(in.get(0), net.lowBit + low, count), ofAssumption(net));
      case CONCAT -> {
        int inLow = Math.max(0, Math.min(count, net.lowBit - low));
        yield either(
            of(in.get(0), Math.max(0, low - net.lowBit), count - inLow), of(in.get(1), low, inLow));
      }
      case MUX -> choice(in.get(0), of(in.get(1), low, count), of(in.get(2), low, count));
      case SELECT -> ofSelection(in, low, count);
      case SHIFT_RIGHT -> ofShift(in.get(0), in.get(1));
      case AND, OR -> either(unlessMasked(net, 0), unlessMasked(net, 1));
      default -> either(in.stream().map(this::of).toArray(String[]::new));
    };
  }

  /** A shift by the whole width leaves nothing of an unsigned value. */
  private String ofShift(Net value, Net distance) {
    BigInteger all = BigInteger.valueOf(value.width());
    if (value.range.isSigned()
        || distance.range.max().compareTo(all) < 0
        || of(value).equals(NONE)) {
      return either(of(value), of(distance));
    }
    return either(
        of(distance),
        "(%s >= %s ? %s : %s)"
            .formatted(
                values.operand(distance, distance.width()),
                Expressions.literal(all, distance.width()),
                NONE,
                of(value)));
  }

  private String ofAssumption(Net net) {
    if (net.assumption == null) {
      return NONE;
    }
    Net source = net.operands.get(0);
    Net min = Value.constant(net.range.min()).net;
    Net max = Value.constant(net.range.max()).net;
    String outside =
        Stream.of(List.of(source, min), List.of(max, source))
            .map(pair -> values.definition(new Net(Op.LESS, Range.BIT, null, pair), 1))
            .collect(joining(" || ", "(", ")"));
    return raising(net.assumption, outside);
  }

  private String ofSelection(List<Net> in, int low, int count) {
    Net index = in.get(0);
    String chosen = of(in.get(in.size() - 1), low, count);
    for (int n = in.size() - 2; n >= 1; n--) {
      String here = of(in.get(n), low, count);
      if (!here.equals(chosen)) {
        String number = Expressions.literal(BigInteger.valueOf(n - 1L), index.width());
        chosen =
            "(%s == %s ? %s : %s)"
                .formatted(values.operand(index, index.width()), number, here, chosen);
      }
    }
    return either(of(index), chosen);
  }

  /** A sound 0 decides an AND, and a sound 1 an OR of bits, whatever the other operand is. */
  private String unlessMasked(Net net, int side) {
    String own = of(net.operands.get(side));
    Net other = net.operands.get(1 - side);
    if (own.equals(NONE) || (net.op == Op.OR && net.width() > 1)) {
      return own;
    }
    return "(%s %s 0 && %s == 0 ? %s : %s)"
        .formatted(
            values.operand(other, other.width()),
            net.op == Op.AND ? "==" : "!=",
            of(other),
            NONE,
            own);
  }

  private void defineState(String name, Net clock, String next) {
    layout.declare(0, type("reg"), name + " = 0");
    layout.update(0, probes.outermost(clock), Value.NO_STAGE, name + " <= " + next + ";");
  }

  private void defineRead(String name, Bits bits) {
    Memory memory = Objects.requireNonNull(memoryOf.get(bits.net));
    Memory.Port read = portOf(memory, bits.net);
    Memory.Port write = memory.write;
    String word = NONE;
    if (write != null && suspects.contains(write.data())) {
      String words = name + "_words";
      String at = words + "[%s]";
      layout.declare(0, type("reg"), words + " [0:" + (memory.depth - 1) + "]");
      layout.declare(0, "integer", name + "_n");
      layout.block(
          0,
          "initial for (%1$s = 0; %1$s < %2$s; %1$s = %1$s + 1) %3$s[%1$s] = 0;"
              .formatted(name + "_n", memory.depth, words));
      layout.update(
          0,
          probes.outermost(write.clock()),
          Value.NO_STAGE,
          Definitions.guard(values.whole(write.enable(), 1))
              + at.formatted(values.whole(write.address(), memory.addressWidth()))
              + (" <= " + of(write.data(), bits.low, bits.count) + ";"));
      word = at.formatted(values.whole(read.address(), memory.addressWidth()));
    }
    defineState(name, read.clock(), choice(read.enable(), either(of(read.address()), word), name));
  }

  private List<Net> sourcesOf(Net net) {
    Memory memory = memoryOf.get(net);
    if (memory == null) {
      return net.op != Op.REGISTER
          ? net.operands
          : net.resetValue == null ? net.localInputs() : List.of();
    }
    Memory.Port read = portOf(memory, net);
    return memory.write == null
        ? List.of(read.enable(), read.address())
        : List.of(read.enable(), read.address(), memory.write.data());
  }

  private static Memory.Port portOf(Memory memory, Net data) {
    return memory.reads.stream().filter(read -> read.data() == data).findFirst().orElseThrow();
  }
}
