package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import tripwave.model.kld.KldTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Multiplier;

/**
 * The sum of {@link KldTables} for several samples a clock. So many bins change at once that it is
 * cheaper to take every bin's term afresh than to follow the changes, and the cost then hardly
 * grows with the lanes.
 */
final class ParallelDivergence {
  private ParallelDivergence() {}

  static Value sum(
      Component parent,
      String name,
      Value outerValid,
      List<Value> outerBins,
      Value outerPeriod,
      Value outerWindow) {
    Component m =
        parent.child(
            name,
            "parallel_divergence",
            "Two sliding histograms of several lanes, and the integer KLD between them.");
    List<Value> testIn = ports(m, "bin", outerBins);
    Value valid = m.input("valid", outerValid.delayedTo(testIn.get(0).stage()));
    Value window = m.input("window", outerWindow);
    List<Value> refIn =
        WideDelayLine.delay(m, "period_line", valid, testIn, m.input("period", outerPeriod));
    testIn = delayed(testIn, refIn.get(0).stage());
    List<Value> testOut = WideDelayLine.delay(m, "test_line", valid, testIn, window);
    List<Value> refOut = WideDelayLine.delay(m, "reference_line", valid, refIn, window);
    int stage = refOut.get(0).stage();

    int bins = testIn.get(0).range().max().intValueExact() + 1;
    int maxWindow = window.range().max().intValueExact();
    List<Value> c =
        counts(m, "test", valid.delayedTo(stage), delayed(testIn, stage), testOut, window);
    List<Value> d =
        counts(m, "reference", valid.delayedTo(stage), delayed(refIn, stage), refOut, window);
    List<Value> terms = new ArrayList<>();
    for (int bin = 0; bin < bins; bin++) {
      terms.add(term(m, "term" + bin, c.get(bin), d.get(bin), maxWindow));
    }
    long most = Divergence.maxSum(bins, maxWindow);
    return m.output("sum", total(terms).assume(Range.of(-most, most)));
  }

  /** Returns each bin's count as this item leaves it. Reset puts the whole window in bin 0. */
  private static List<Value> counts(
      Component parent,
      String name,
      Value valid,
      List<Value> entering,
      List<Value> leaving,
      Value window) {
    Component m =
        parent.child(name, "wide_histogram", "A counter for each bin of a sliding window.");
    Value step = m.input("valid", valid);
    List<Value> in = ports(m, "entering", entering);
    List<Value> out = ports(m, "leaving", leaving);
    Value length = m.input("window", window);
    Range range = Range.upTo(length.range().max().longValueExact());

    List<Value> counts = new ArrayList<>();
    for (int bin = 0; bin <= in.get(0).range().max().intValueExact(); bin++) {
      Value change = hits(in, bin, "gain").minus(hits(out, bin, "loss")).reg("change" + bin);
      Reg count =
          m.at(change.stage()).register("counter" + bin, range, bin == 0 ? length : constant(0));
      counts.add(
          m.output("count" + bin, count.when(step, count.plus(change).assume(range)).after()));
    }
    return counts;
  }

  private static Value hits(List<Value> lanes, int bin, String name) {
    Value matches = constant(0);
    for (Value lane : lanes) {
      matches = matches.append(lane.eq(bin), 1);
    }
    long[] ones = LongStream.range(0, 1L << lanes.size()).map(Long::bitCount).toArray();
    return matches.reg(name + bin + "_lanes").lookup(ones).reg(name + bin);
  }

  private static Value term(
      Component parent, String name, Value test, Value reference, int maxWindow) {
    Component m = parent.child(name, "term", "One bin's (2c + 1) * (L[c] - L[d]); see KldTables.");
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

  private static Value total(List<Value> terms) {
    List<Value> rest = terms;
    for (int level = 1; rest.size() > 1; level++) {
      List<Value> sums = new ArrayList<>();
      for (int n = 0; n < rest.size(); n += 2) {
        Value pair = n + 1 < rest.size() ? rest.get(n).plus(rest.get(n + 1)) : rest.get(n);
        sums.add(pair.reg("sum" + level + "_" + n / 2));
      }
      rest = sums;
    }
    return rest.get(0);
  }

  private static List<Value> ports(Component m, String name, List<Value> lanes) {
    return IntStream.range(0, lanes.size()).mapToObj(n -> m.input(name + n, lanes.get(n))).toList();
  }

  private static List<Value> delayed(List<Value> lanes, int stage) {
    return lanes.stream().map(lane -> lane.delayedTo(stage)).toList();
  }
}
