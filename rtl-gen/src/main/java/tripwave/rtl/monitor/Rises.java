package tripwave.rtl.monitor;

import static tripwave.model.auto.reducers.SpectrumRules.BASELINE_SHIFT;
import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.GROUP;
import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * Each bin against its floor. A finished row is read out from its lowest frequency up, with each
 * bin held for four clocks, one for each test. That takes as long as the next row needs to arrive.
 *
 * @param slot the bin, and below it the test
 * @param excess the bin's rise, less that of the louder group beside its own
 * @param inBand whether the bin is raised and near the strongest
 * @param loud whether the row has a band
 * @param strongest the level of the row's strongest raised bin
 */
record Rises(Value valid, Value slot, Value excess, Value inBand, Value loud, Value strongest)
    implements Bundle<Rises> {
  static final int TEST_BITS = 2;

  private static final int GROUP_BITS = Integer.numberOfTrailingZeros(GROUP);
  private static final int GROUPS = BINS / GROUP;

  static Rises of(Component parent, RowLevels levels) {
    Component m =
        parent.child(
            "rises", "rises", "Follows each bin's floor, and gives each row's rises over it.");
    RowLevels in = m.input("in", levels);
    Age age = Age.of(m, in.last());
    Value rise = followFloor(m, in, age);

    m.note("What the whole row comes to. Rows take turns in two banks.");
    Value raised =
        age.settling().or(rise.ge(SpectrumRules.RAISED)).gate(in.level()).reg("raised_level");
    Value isLoud = age.settling().or(rise.ge(SpectrumRules.LOUD)).reg("is_loud");
    Value opens = in.bin().eq(BINS / 2).reg("opens_row");
    Component row = m.at(raised.stage());
    Reg highest = row.register("highest", raised.range());
    highest.when(in.valid().and(opens.or(raised.gt(highest))), raised);
    Reg anyLoud = row.register("any_loud", Range.BIT);
    anyLoud.when(in.valid().and(opens.or(isLoud)), isLoud);
    Reg bank = row.flag("bank");
    bank.when(in.last(), bank.not());

    Memory rises = m.ram("rises", 2 * BINS, rise.range());
    Memory raisedLevels = m.ram("raised_levels", 2 * BINS, raised.range());
    Value place = bank.append(in.bin(), RowLevels.BIN_BITS);
    rises.write(in.valid(), place, rise);
    raisedLevels.write(in.valid(), place, raised);
    Value groupRise = groupRise(m, in, rise);
    List<Memory> groups =
        List.of(
            m.ram("groups_below", 2 * GROUPS, groupRise.range()),
            m.ram("groups_above", 2 * GROUPS, groupRise.range()));
    Value closesGroup =
        in.valid().and(in.bin().wrap(GROUP_BITS).eq(GROUP - 1L)).reg("closes_group");
    groups.forEach(copy -> copy.write(closesGroup, place.floorShift(GROUP_BITS), groupRise));

    m.note("The read-out.");
    Value starts = in.last().delayedTo(groupRise.stage());
    Component sweep = m.at(starts.stage());
    Reg slot = sweep.register("slot", Range.unsigned(RowLevels.BIN_BITS + TEST_BITS), 0);
    Reg running = sweep.flag("running");
    running.when(starts, 1).when(slot.eq(constant(slot.range().max())), 0);
    slot.when(running, slot.plus(1).wrap(slot.width()));
    Reg side = sweep.register("side", Range.BIT).when(starts, bank);
    Reg loud = sweep.register("row_is_loud", Range.BIT).when(starts, anyLoud.after());
    Reg strongest = sweep.register("row_strongest", raised.range()).when(starts, highest.after());

    Value bin = side.append(slot.floorShift(TEST_BITS), RowLevels.BIN_BITS);
    Value group = slot.floorShift(TEST_BITS + GROUP_BITS);
    Value below =
        groups
            .get(0)
            .read("read_below", side.append(group.minus(1).wrap(group.width()), group.width()))
            .reg("below");
    Value above =
        groups
            .get(1)
            .read("read_above", side.append(group.plus(1).wrap(group.width()), group.width()))
            .reg("above");
    Value around = below.gt(above).mux(below, above).reg("around");
    Value excess = rises.read("read_rise", bin).minus(around).reg("over_groups");
    Value level = raisedLevels.read("read_level", bin).reg("level");
    Value least = strongest.minus(SpectrumRules.BAND_DEPTH).reg("least_in_band");
    Value inBand = level.ne(0).and(level.ge(least)).reg("near_strongest");
    return m.output("out", new Rises(running.asValid(), slot, excess, inBand, loud, strongest));
  }

  /** Returns the rise over the floor as it was before this row. */
  private static Value followFloor(Component m, RowLevels in, Age age) {
    m.note(
        "floor += min(rise, "
            + SpectrumRules.MOST_PULL
            + ") / 2^shift, with "
            + BASELINE_SHIFT
            + " more fraction bits.");
    Range floors = Range.unsigned(in.level().width() + BASELINE_SHIFT);
    Memory memory = m.ram("floors", BINS, floors);
    Value floor = age.shift().ne(0).gate(memory.read("stored", in.bin())).reg("floor");
    Value rise = in.level().minus(floor.floorShift(BASELINE_SHIFT)).reg("rise");
    Value capped = age.settling().not().and(rise.gt(SpectrumRules.MOST_PULL));
    Value pull = capped.mux(constant(SpectrumRules.MOST_PULL), rise).reg("pull");
    Value move = pull.shiftLeft(BASELINE_SHIFT).floorShift(age.shift()).reg("move");
    memory.write(in.valid(), in.bin(), floor.plus(move).assume(floors).reg("new_floor"));
    return rise;
  }

  /** Returns, at a group's last bin, its mean rise or 0 if that is negative. */
  private static Value groupRise(Component m, RowLevels in, Value rise) {
    Value opens = in.bin().wrap(GROUP_BITS).eq(0).reg("opens_group");
    int bits = rise.width() + GROUP_BITS;
    Reg sum = m.at(rise.stage()).register("group_sum", Range.signed(bits));
    sum.when(in.valid(), opens.mux(rise, sum.plus(rise).wrapSigned(bits)));
    return sum.after()
        .floorShift(GROUP_BITS)
        .saturate(Range.unsigned(rise.width() - 1))
        .reg("group_rise");
  }
}
