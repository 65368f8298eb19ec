package tripwave.rtl.bocd;

import java.util.Arrays;
import tripwave.model.bocd.BocdTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Log2;
import tripwave.rtl.parts.Multiplier;

/**
 * The Student-t density of the datum under each run, as a logarithm: {@code K[n] + ((n - 1) log
 * before - n log after) / 2}, where before and after are the run's spreads.
 *
 * @param exists whether the model has had enough data to make this beat's run
 * @param logDensity the logarithm, from beat 2 on; 0 where the run does not exist
 */
record Densities(Value exists, Value logDensity) {
  static Densities of(Component parent, Beats outer, Value spread) {
    Component m =
        parent.child(
            "densities", "densities", "The log2 of the datum's Student-t density under each run.");
    Beats beats = outer.into(m, spread.stage());
    Value after = Log2.of(m, "log", m.input("spread", spread), BocdTables.spreadLog(beats.cap()));

    int bits = after.width();
    RunMemory logs = new RunMemory(m, "old_logs", beats, Range.unsigned(bits + 1));
    Value found = logs.found(after.stage());
    Value before = found.wrap(bits).named("old_log");
    Value exists = beats.first().or(beats.fresh().not().and(found.bit(bits))).reg("present");
    logs.store(exists.append(after, bits));

    // Written as n (after - before) + before, the two products are one.
    Value rise = after.minus(before).wrap(bits).reg("rise");
    Value scaled = Multiplier.multiply(m, "scaler", rise, beats.n().delayedTo(rise.stage()));
    Value cost = scaled.plus(before).floorShift(1).reg("cost");
    long[] table = Arrays.stream(BocdTables.normalisers(beats.cap())).asLongStream().toArray();
    Value normaliser = beats.n().delayedTo(cost.stage() - 1).lookup(table).reg("normaliser");
    Value logDensity = exists.gate(normaliser.minus(cost)).reg("result");
    return new Densities(m.output("exists", exists), m.output("log_density", logDensity));
  }
}
