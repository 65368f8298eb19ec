package tripwave.rtl.kld;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.formal.Proof;
import tripwave.model.kld.KldTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * For any bins, gaps and resets. A shift register stands in for the delay lines, which have a proof
 * of their own. Each count is held to its window's true count, which closes the induction.
 */
class DivergenceProofTest {
  private static final int BINS = 4;
  private static final int WINDOW = 3;
  private static final int PERIOD = 2;
  private static final int STAGES_TO_THE_COUNTS = 2;

  @Test
  void theCountsSumToTheWindowAndTheRunningSumIsTheDirectSum(
      @TempDir(cleanup = ON_SUCCESS) Path folder) throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.withResets();
    Value valid = m.pin("offers", Range.BIT).atStage(0).asValid();
    Value bin = m.pin("bin", Range.upTo(BINS - 1)).atStage(0);
    Reg history = m.at(0).register("history", Range.unsigned(2 * (PERIOD + WINDOW)), 0);
    history.when(valid, history.append(bin, 2).wrap(history.width()));
    Wire window = m.wire("window", Range.of(1, WINDOW));
    window.drive(constant(WINDOW));
    Divergence.Taps taps =
        new Divergence.Taps(
            bin,
            binAt(history, WINDOW - 1),
            binAt(history, PERIOD - 1),
            binAt(history, PERIOD + WINDOW - 1));
    Value sum = Divergence.sum(m, "divergence", valid, taps, window);

    Value counted = later(m, "counted", history, STAGES_TO_THE_COUNTS - 1);
    Value wrong =
        sum.unstaged()
            .ne(directSum(later(m, "summed", history, sum.stage() - 1)))
            .or(miscounts(proof, m, "test", counted, 0))
            .or(miscounts(proof, m, "reference", counted, PERIOD));
    Value started = Proof.after(m, "started", constant(1), 1);
    proof.check(
        Proof.Method.induction(sum.stage() + 2),
        started.and(wrong),
        started.and(sum.unstaged().gt(0)));
  }

  private static Value miscounts(Proof proof, Component m, String name, Value history, int age) {
    Value wrong = constant(0);
    Value total = constant(0);
    for (int k = 0; k < BINS; k++) {
      Value count = proof.probe(m, "u_divergence.u_" + name + ".count" + k, Range.upTo(WINDOW));
      wrong = wrong.or(count.ne(count(history, age, k)));
      total = total.plus(count);
    }
    return wrong.or(total.ne(WINDOW));
  }

  private static Value directSum(Value history) {
    long[] terms =
        LongStream.range(0, 16).map(both -> term((int) both / 4, (int) both % 4)).toArray();
    return IntStream.range(0, BINS)
        .mapToObj(k -> count(history, 0, k).append(count(history, PERIOD, k), 2).lookup(terms))
        .reduce(Value::plus)
        .orElseThrow();
  }

  private static long term(int c, int d) {
    return (2L * c + 1) * (KldTables.log(c) - KldTables.log(d));
  }

  private static Value count(Value history, int youngest, int k) {
    return IntStream.range(youngest, youngest + WINDOW)
        .mapToObj(age -> binAt(history, age).eq(k))
        .reduce(Value::plus)
        .orElseThrow();
  }

  private static Value binAt(Value history, int age) {
    return history.bits(2 * age, 2);
  }

  private static Value later(Component m, String name, Value history, int clocks) {
    Value chain = history.unstaged();
    for (int n = 0; n < clocks; n++) {
      chain = m.register(name + n, chain.range(), 0).next(chain);
    }
    return chain;
  }
}
