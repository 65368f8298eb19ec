package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tripwave.rtl.hdl.Value.constant;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.level.Log2Table;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.StateMachine;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Crc32;
import tripwave.rtl.parts.Cycle;
import tripwave.rtl.parts.DelayLine;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Log2;
import tripwave.rtl.parts.Multiplier;
import tripwave.rtl.parts.Selector;
import tripwave.rtl.parts.SkidBuffer;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;
import tripwave.sim.StreamBench;

class PartsTest {
  private static final Stalls GAPS = new Stalls(1, 30, 0);
  private static final int[] WORDS =
      IntStream.concat(
              IntStream.of(0, -1, 1, 0x8000_8000, 0x7FFF_7FFF, 0xFFFF_1000, 0x8080_8080),
              new SplittableRandom(1).ints(300))
          .toArray();

  @Test
  void multipliersAreExactInLogicAndInHardBlocks() {
    for (Fabric fabric : List.of(Fabric.LOGIC_ONLY, Fabric.WITH_MULTIPLIERS)) {
      expect(
          Rig.pipeline(
              fabric,
              (m, word, valid) ->
                  List.of(
                      Multiplier.multiply(m, "product", word.wrapSigned(13), word.bits(16, 11)),
                      Multiplier.square(m, "square", word.bits(16, 15)))),
          n ->
              IntStream.of(
                  (WORDS[n] << 19 >> 19) * (WORDS[n] >> 16 & 0x7FF),
                  (WORDS[n] >> 16 & 0x7FFF) * (WORDS[n] >> 16 & 0x7FFF)));
    }
  }

  @ParameterizedTest
  @CsvSource({"false,7", "false,8", "true,8"})
  void signedAndComplexProductsAreExact(boolean hardMultipliers, int bits) {
    expect(
        Rig.pipeline(
            new Fabric(hardMultipliers, false),
            (m, word, valid) -> {
              Vec parts = Vec.of(4, n -> word.floorShift(8 * n + 8 - bits).wrapSigned(bits));
              Complex a = new Complex(parts.get(0), parts.get(1));
              Complex b = new Complex(parts.get(2), parts.get(3));
              Complex four = Multiplier.multiply(m, "four", a, b);
              Complex three = Multiplier.multiplyInThree(m, "three", a, b);
              Value square = Multiplier.square(m, "square", a.im());
              return List.of(four.re(), four.im(), three.re(), three.im(), square, parts.sum("s"));
            }),
        n -> {
          int[] p =
              IntStream.range(0, 4).map(k -> WORDS[n] << (24 - 8 * k) >> (32 - bits)).toArray();
          int re = p[0] * p[2] - p[1] * p[3];
          int im = p[0] * p[3] + p[1] * p[2];
          return IntStream.of(re, im, re, im, p[1] * p[1], IntStream.of(p).sum());
        });
  }

  private enum Light {
    RED,
    GREEN,
    AMBER
  }

  @Test
  void aStateMachineTakesTheFirstTransitionThatApplies() {
    Light[] state = {Light.RED};
    expect(
        Rig.pipeline(
            Fabric.LOGIC_ONLY,
            (m, word, valid) -> {
              StateMachine<Light> light = m.at(word.stage()).stateMachine(Light.RED);
              light
                  .go(Light.RED, valid.and(word.bit(0)), Light.GREEN)
                  .go(Light.RED, valid.and(word.bit(1)), Light.AMBER)
                  .go(Light.GREEN, valid.and(word.bit(2)), Light.AMBER)
                  .go(Light.AMBER, valid.not(), Light.AMBER)
                  .go(Light.AMBER, Light.RED);
              return List.of(Vec.of(3, n -> light.is(Light.values()[n])).pack());
            }),
        n -> {
          Light found = state[0];
          state[0] =
              switch (found) {
                case RED ->
                    (WORDS[n] & 1) != 0 ? Light.GREEN : (WORDS[n] & 2) != 0 ? Light.AMBER : found;
                case GREEN -> (WORDS[n] & 4) != 0 ? Light.AMBER : found;
                case AMBER -> Light.RED;
              };
          return IntStream.of(found == Light.RED ? 1 : found == Light.GREEN ? 2 : 4);
        });
  }

  @ParameterizedTest
  @CsvSource({"6,6", "8,10"})
  void theLogarithmIsWithinTwoStepsOfItsTable(int mantissaBits, int fractionBits) {
    int[] operands =
        IntStream.range(0, 300).map(n -> Math.max(1, WORDS[n] >>> (1 + n % 31))).toArray();
    Log2Table table = new Log2Table(mantissaBits, fractionBits);
    Verilog design =
        Rig.pipeline(
            Fabric.LOGIC_ONLY, (m, word, valid) -> List.of(Log2.of(m, "log", word, table)));
    new StreamBench(Simulator.ICARUS, design)
        .run(
            GAPS,
            operands,
            logs -> {
              assertThat(logs).hasSameSizeAs(operands);
              for (int n = 0; n < logs.length; n++) {
                assertThat(Math.scalb((double) logs[n], -fractionBits))
                    .isCloseTo(
                        Math.log(operands[n]) / Math.log(2),
                        within(Math.scalb(2.0, -mantissaBits)));
              }
            });
  }

  @Test
  void theCrcIsThatOfZip() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * WORDS.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(WORDS);
    expect(
        Rig.pipeline(
            Fabric.LOGIC_ONLY,
            (m, word, valid) -> List.of(Crc32.of(m, "crc", valid, word, constant(0)))),
        n -> {
          CRC32 crc = new CRC32();
          crc.update(bytes.array(), 0, 4 * n);
          return IntStream.of((int) crc.getValue());
        });
  }

  @Test
  void countersAndSelectorsFollowTheItemsAndNotTheClock() {
    expect(
        Rig.pipeline(
            Fabric.LOGIC_ONLY,
            (m, word, valid) ->
                List.of(
                    Counter.of(m, "counter", valid, 7),
                    Cycle.count(m, "cycle", valid, constant(11)).index(),
                    Selector.select(
                        m,
                        "selector",
                        word.floorShift(27),
                        IntStream.range(0, 32).mapToObj(word::bit).toList()))),
        n -> IntStream.of(n % 128, n % 11, WORDS[n] >>> (WORDS[n] >>> 27) & 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 100})
  void aDelayLineGivesZerosAndThenEarlierItems(int length) {
    expect(
        Rig.pipeline(
            Fabric.LOGIC_ONLY,
            (m, word, valid) -> List.of(DelayLine.delay(m, "line", valid, word, constant(length)))),
        n -> IntStream.of(n < length ? 0 : WORDS[n - length]));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "60,0", "0,60", "40,40", "5,90"})
  void queuesKeepEveryWordInOrder(int idle, int stall) {
    Verilog design =
        Rig.streaming(
            Fabric.LOGIC_ONLY, (m, in) -> SkidBuffer.of(m, "skid", Fifo.buffer(m, "fifo", in, 8)));
    new StreamBench(Simulator.ICARUS, design).expect(new Stalls(2, idle, stall), WORDS, WORDS);
  }

  private static void expect(Verilog design, IntFunction<IntStream> resultsOfWord) {
    int[] expected = IntStream.range(0, WORDS.length).flatMap(resultsOfWord).toArray();
    new StreamBench(Simulator.ICARUS, design).expect(GAPS, WORDS, expected);
  }
}
