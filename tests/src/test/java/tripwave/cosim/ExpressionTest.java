package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;
import tripwave.sim.StreamBench;
import tripwave.support.Lint;

/** Random expressions of every operator, in Icarus, against Java's own arithmetic. */
class ExpressionTest {
  private static final int OPERATORS = 27;

  private record Node(Value value, LongUnaryOperator of) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void verilogComputesWhatJavaDoesAndLintsClean(int seed, @TempDir Path scratch)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<Node> nodes = new ArrayList<>();
    Verilog design =
        Rig.pipeline(
            Fabric.LOGIC_ONLY,
            (m, word, valid) -> {
              grow(nodes, word, random);
              return nodes.stream().map(Node::value).toList();
            });

    int[] input =
        IntStream.concat(IntStream.of(0, -1, 0x8888_8888, 0x7777_7777), random.ints(40)).toArray();
    IntStream.Builder expected = IntStream.builder();
    for (int word : input) {
      for (Node node : nodes) {
        long result = node.of.applyAsLong(Integer.toUnsignedLong(word));
        assertThat(node.value.range().contains(Range.of(result, result)))
            .as("%d in %s", result, node.value.range())
            .isTrue();
        expected.add((int) result);
      }
    }
    new StreamBench(Simulator.ICARUS, design)
        .expect(new Stalls(seed, 20, 0), input, expected.build().toArray());
    Lint.requireClean(design, scratch);
  }

  private static void grow(List<Node> nodes, Value word, SplittableRandom random) {
    for (int n = 0; n < 8; n++) {
      int low = 4 * n;
      int bits = random.nextInt(1, Math.min(12, 33 - low));
      Value field = word.floorShift(low);
      nodes.add(
          n % 2 == 0
              ? new Node(field.wrap(bits), w -> w >> low & ((1L << bits) - 1))
              : new Node(field.wrapSigned(bits), w -> signed(w >> low, bits)));
    }
    for (long number : new long[] {0, 1, -1, random.nextInt(-99, 99)}) {
      nodes.add(new Node(constant(number), w -> number));
    }
    while (nodes.size() < 120) {
      Node a = nodes.get(random.nextInt(nodes.size()));
      Node b = nodes.get(random.nextInt(nodes.size()));
      Node next =
          combine(a, b, nodes.size() % OPERATORS, random.nextInt(1, 7), "held" + nodes.size());
      if (next.value.width() <= 30) {
        nodes.add(next);
      }
    }
  }

  private static Node combine(Node first, Node second, int operator, int k, String name) {
    Value a = first.value;
    Value b = second.value;
    LongUnaryOperator x = first.of;
    LongUnaryOperator y = second.of;
    long mask = (1L << k) - 1;
    return switch (operator) {
      case 0 -> both(a.plus(b), x, y, (p, q) -> p + q);
      case 1 -> both(a.minus(b), x, y, (p, q) -> p - q);
      case 2 -> both(a.times(b), x, y, (p, q) -> p * q);
      case 3 -> both(a.and(b), x, y, (p, q) -> p & q);
      case 4 -> both(a.or(b), x, y, (p, q) -> p | q);
      case 5 -> both(a.xor(b), x, y, (p, q) -> p ^ q);
      case 6 -> both(a.lt(b), x, y, (p, q) -> p < q ? 1 : 0);
      case 7 -> both(a.le(b).append(a.eq(b), 1), x, y, (p, q) -> p < q ? 2 : p == q ? 3 : 0);
      case 8 -> both(a.ne(b).mux(a, b.plus(1)), x, y, (p, q) -> p != q ? p : q + 1);
      case 9 -> both(a.append(b.wrap(k), k), x, y, (p, q) -> p << k | (q & mask));
      case 10 ->
          both(a.wrap(k + 3).shiftLeft(b.wrap(2)), x, y, (p, q) -> (p & (8 * mask + 7)) << (q & 3));
      case 11 ->
          both(
              a.wrap(k + 3).floorShift(b.wrap(2)), x, y, (p, q) -> (p & (8 * mask + 7)) >> (q & 3));
      case 12 ->
          both(
              a.wrap(2).select(List.of(b, a, constant(-7))),
              x,
              y,
              (p, q) -> (p & 3) == 0 ? q : (p & 3) == 1 ? p : -7);
      case 13 -> new Node(a.floorShift(k), x.andThen(p -> p >> k));
      case 14 -> new Node(a.roundShift(k), x.andThen(p -> (p + (1L << (k - 1))) >> k));
      case 15 -> new Node(a.wrapSigned(k), x.andThen(p -> signed(p, k)));
      case 16 ->
          new Node(a.saturate(Range.of(-k, mask)), x.andThen(p -> Math.max(-k, Math.min(mask, p))));
      case 17 ->
          new Node(a.saturate(Range.of(k, 20)), x.andThen(p -> Math.max(k, Math.min(20, p))));
      case 18 -> new Node(a.invert(k), x.andThen(p -> ~p & mask));
      case 19 -> new Node(a.wrap(k).parity(), x.andThen(p -> Long.bitCount(p & mask) % 2));
      case 20 -> both(a.plus(b.negate()).negate(), x, y, (p, q) -> q - p);
      case 21 -> new Node(a.abs(), x.andThen(Math::abs));
      case 22 -> new Node(a.roundEven(k), x.andThen(p -> (long) Math.rint(p / (mask + 1.0))));
      case 23 -> both(a.floorShift(b.wrap(3)).plus(b), x, y, (p, q) -> (p >> (q & 7)) + q);
      case 24 -> both(a.shiftLeft(b.wrap(2)), x, y, (p, q) -> p << (q & 3));
      case 25 -> {
        Complex pair = new Complex(a, b);
        yield both(pair.unpack(pair.pack()).timesJ().re(), x, y, (p, q) -> -q);
      }
      default -> new Node(a.reg(name), x);
    };
  }

  private static Node both(
      Value value, LongUnaryOperator x, LongUnaryOperator y, LongBinaryOperator op) {
    return new Node(value, w -> op.applyAsLong(x.applyAsLong(w), y.applyAsLong(w)));
  }

  private static long signed(long number, int bits) {
    return number << (64 - bits) >> (64 - bits);
  }
}
