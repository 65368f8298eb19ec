package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import tripwave.model.kld.KldTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Multiplier;

/**
 * The exact running sum of {@link KldTables}, from the four bins that change with each sample. The
 * counters and the final adder are the only loops; tables and multipliers pipeline freely.
 */
final class Divergence {
  /** The bins that enter and leave the test and the reference window. */
  record Taps(Value testIn, Value testOut, Value refIn, Value refOut) {}

  static final String LOG_FORMULA =
      "where L[n] = round(" + (1 << KldTables.FRACTION_BITS) + " * log2(2n + 1)).";

  private final Component m;
  private final int maxWindow;

  private Divergence(Component m, int maxWindow) {
    this.m = m;
    this.maxWindow = maxWindow;
  }

  /** Returns the largest magnitude of the sum. */
  static long maxSum(int maxBins, int maxWindow) {
    return (2L * maxWindow + maxBins) * KldTables.log(maxWindow);
  }

  static Value sum(Component parent, String name, Value valid, Taps outer, Value window) {
    Component m =
        parent.child(
            name, "divergence", "Two sliding histograms, and the integer KLD between them.");
    int stage = outer.refOut.stage();
    Taps taps =
        new Taps(
            m.input("test_in", outer.testIn.delayedTo(stage)),
            m.input("test_out", outer.testOut.delayedTo(stage)),
            m.input("ref_in", outer.refIn.delayedTo(stage)),
            m.input("ref_out", outer.refOut));
    Divergence divergence = new Divergence(m, window.range().max().intValueExact());
    Value step = m.input("valid", valid.delayedTo(stage));
    return m.output("sum", divergence.accumulate(step, taps, m.input("window", window)));
  }

  private Value accumulate(Value valid, Taps taps, Value window) {
    Histogram c = new Histogram(m, "test", valid, taps.testIn, taps.testOut, window);
    Histogram d = new Histogram(m, "reference", valid, taps.refIn, taps.refOut, window);

    // The test window moves first and the reference second, each term at the lower of its bin's
    // two counts. If a window loses and gains in one bin, its two terms are equal and cancel.
    Value testGain =
        testTerm(
            "test_gain", c.before("c_test_in", taps.testIn), d.before("d_test_in", taps.testIn));
    Value testLoss =
        testTerm(
            "test_loss", c.after("c_test_out", taps.testOut), d.before("d_test_out", taps.testOut));
    Value refGain =
        referenceTerm(
            "ref_gain", c.after("c_ref_in", taps.refIn), d.before("d_ref_in", taps.refIn));
    Value refLoss =
        referenceTerm(
            "ref_loss", c.after("c_ref_out", taps.refOut), d.after("d_ref_out", taps.refOut));
    Value testChange = testGain.minus(testLoss).reg("test_change");
    Value change = refLoss.minus(refGain).reg("ref_change").plus(testChange).reg("change");

    long most = maxSum(taps.testIn.range().max().intValueExact() + 1, maxWindow);
    Reg sum = m.at(change.stage()).register("total", Range.of(-most, most), 0);
    return sum.when(valid, sum.plus(change).assume(sum.range())).after();
  }

  /** How much the sum grows as the test count goes up from {@code c}. */
  private Value testTerm(String name, Value c, Value d) {
    Value weightedStep = table(name + "_g", "weighted_log_step", KldTables::weightedLogStep, c);
    return weightedStep.minus(table(name + "_l", "log", KldTables::log, d).shiftLeft(1)).reg(name);
  }

  /** How much the sum shrinks as the reference count goes up from {@code d}. */
  private Value referenceTerm(String name, Value c, Value d) {
    Value step = table(name + "_d", "log_step", KldTables::logStep, d);
    return Multiplier.multiply(m, name, step, c.append(constant(1), 1).delayedTo(step.stage()));
  }

  private Value table(String name, String kind, IntUnaryOperator entry, Value count) {
    String formula =
        switch (kind) {
          case "log" -> "L[n]";
          case "log_step" -> "L[n + 1] - L[n]";
          default -> "(2n + 3) * L[n + 1] - (2n + 1) * L[n]";
        };
    Component table =
        m.child(name, kind + "_table", "entry = " + formula + " at n = count,\n" + LOG_FORMULA);
    long[] entries = IntStream.rangeClosed(0, maxWindow).map(entry).asLongStream().toArray();
    Value word = table.rom("entries", entries).read("word", table.input("count", count));
    return table.output("entry", word.reg("held"));
  }
}
