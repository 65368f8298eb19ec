package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tripwave.model.kld.KldTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.parts.Multiplier;

/**
 * The sum of {@link KldTables} for several samples a clock. So many bins change at once that it is
 * cheaper to take every bin's term afresh than to follow the changes.
 */
final class ParallelDivergence {
  /** Lanes whose hits one level of look-up tables can count. */
  private static final int GROUP = 4;

  private ParallelDivergence() {}

  static Value sum(
      Component parent,
      String name,
      Value outerValid,
      Vec outerBins,
      Value outerPeriod,
      Value outerWindow) {
    Component m =
        parent.child(
            name,
            "parallel_divergence",
            "Two sliding histograms of several lanes, and the integer KLD between them.");
    Vec testIn = m.input("bin", outerBins);
    Value valid = m.input("valid", outerValid.delayedTo(testIn.stage()));
    Value window = m.input("window", outerWindow);
    Vec refIn =
        WideDelayLine.delay(m, "period_line", valid, testIn, m.input("period", outerPeriod));
    testIn = testIn.delayedTo(refIn.stage());
    Vec testOut = WideDelayLine.delay(m, "test_line", valid, testIn, window);
    Vec refOut = WideDelayLine.delay(m, "reference_line", valid, refIn, window);

    int stage = refOut.stage();
    Vec c = counts(m, "test", valid.delayedTo(stage), testIn.delayedTo(stage), testOut, window);
    Vec d = counts(m, "reference", valid.delayedTo(stage), refIn.delayedTo(stage), refOut, window);
    int maxWindow = window.range().max().intValueExact();
    Vec terms = Vec.of(c.size(), bin -> term(m, "term" + bin, c.get(bin), d.get(bin), maxWindow));
    long most = Divergence.maxSum(c.size(), maxWindow);
    return m.output("sum", terms.sum("sum").assume(Range.of(-most, most)));
  }

  /** Returns each bin's count as this item leaves it. Reset puts the whole window in bin 0. */
  private static Vec counts(
      Component parent, String name, Value valid, Vec entering, Vec leaving, Value window) {
    Component m =
        parent.child(name, "wide_histogram", "A counter for each bin of a sliding window.");
    Value step = m.input("valid", valid);
    Vec in = m.input("entering", entering);
    Vec out = m.input("leaving", leaving);
    Value length = m.input("window", window);
    Range range = Range.upTo(length.range().max().longValueExact());
    return m.output(
        "count",
        Vec.of(
            in.range().max().intValueExact() + 1,
            bin -> {
              Value change =
                  hits(in, bin, "gain").minus(hits(out, bin, "loss")).reg("change" + bin);
              Reg count =
                  m.at(change.stage())
                      .register("counter" + bin, range, bin == 0 ? length : constant(0));
              return count.when(step, count.plus(change).assume(range)).after();
            }));
  }

  private static Value hits(Vec lanes, int bin, String name) {
    int each = Math.min(GROUP, lanes.size());
    long[] ones = LongStream.range(0, 1L << each).map(Long::bitCount).toArray();
    Vec groups =
        Vec.of(
            lanes.size() / each,
            group -> {
              Value matches = constant(0);
              for (int lane = group * each; lane < (group + 1) * each; lane++) {
                matches = matches.append(lanes.get(lane).eq(bin), 1);
              }
              String stem = name + bin + "_group" + group;
              return matches.reg(stem + "_lanes").lookup(ones).reg(stem);
            });
    return groups.sum(name + bin + "_");
  }

  private static Value term(
      Component parent, String name, Value test, Value reference, int maxWindow) {
    Component m =
        parent.child(
            name, "term", "One bin's (2c + 1) * (L[c] - L[d]),\n" + Divergence.LOG_FORMULA);
    Value c = m.input("c", test).reg("c_held");
    Value d = m.input("d", reference).reg("d_held");
    Memory logs =
        m.rom(
            "logs",
            IntStream.rangeClosed(0, maxWindow).map(KldTables::log).asLongStream().toArray());
    Value ratio =
        logs.read("log_c", c)
            .reg("log_c_held")
            .minus(logs.read("log_d", d).reg("log_d_held"))
            .reg("ratio");
    return m.output(
        "term",
        Multiplier.multiply(
            m, "weighted", ratio, c.append(constant(1), 1).delayedTo(ratio.stage())));
  }
}
