package tripwave.rtl.ica;

import static tripwave.protocol.IcaRegister.ADD;
import static tripwave.protocol.IcaRegister.BIN;

import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Timer;

/**
 * Closes the input, lets the pipeline empty, and then clears, halves or visits the counters.
 *
 * <p>The input must close right after the event that fills the span, long before that event reaches
 * the total. So the total's low bits are counted again here. The total itself is less than a lap
 * behind, so by the end of a lap it can tell whether that lap is the last.
 */
final class SweepControl {
  private final Component m;
  private final Wire settled;
  private final Wire full;
  private final Wire brink;
  private final Value offered;
  private final Reg open;
  private final Value active;
  private final CounterSweep chores;
  private final Value busy;

  /** Builds the controller, and drives the input's ready. {@link #watch} completes it. */
  SweepControl(Component parent, String name, CoreInputs in) {
    m = parent.child(name, "upkeep", "Pauses the input to clear, halve, load or read the counts.");
    settled = m.wire("settled", Range.BIT);
    full = m.wire("is_full", Range.BIT);
    brink = m.wire("at_brink", Range.BIT);
    offered = m.input("offered", in.items().valid());
    Value selected = m.input("selected", in.get(BIN));
    Value addWritten = m.input("add_written", in.written(ADD));
    Value binWritten = m.input("bin_written", in.written(BIN));

    open = m.flag("open");
    Reg deciding = m.flag("deciding");
    Reg startsSweep = m.flag("starting");
    Reg sweeps = m.register("sweeping", Range.BIT, 1);
    Reg clears = m.register("clearing", Range.BIT, 1);
    Reg visits = m.flag("visiting");
    Reg adds = m.flag("adding");
    Reg visitDue = m.flag("visit_due");
    Reg addDue = m.flag("add_due");
    Reg bin = m.register("bin", selected.range(), 0);
    Reg atLastBin = m.flag("at_last_bin");

    active = open.or(startsSweep).or(sweeps).or(visits).named("active");
    deciding.next(settled.and(active.or(deciding).not()));
    Value free = deciding.and(full.not()).named("free");
    startsSweep.next(deciding.and(full));
    visits.next(free.and(visitDue));
    adds.next(free.and(addDue));
    open.next(visitDue.not().and(free.or(open.and(offered.and(brink).not()))));
    visitDue.next(addWritten.or(binWritten).or(visitDue.and(free.not())));
    addDue.next(addWritten.or(addDue.and(free.not())));

    sweeps.next(startsSweep.or(sweeps.and(atLastBin.not())));
    clears.next(clears.and(atLastBin.not()));
    bin.when(startsSweep, 0)
        .next(sweeps.and(atLastBin.not()).mux(bin.plus(1).assume(bin.range()), selected));
    atLastBin.next(sweeps.and(bin.eq(bin.range().max().longValueExact() - 1)));

    in.items().ready().drive(m.output("ready", open));
    busy = m.output("busy", open.not().or(visitDue));
    chores =
        new CounterSweep(
            m.output("chore_bin", bin),
            m.output("starts_sweep", startsSweep),
            m.output("sweeps", sweeps),
            m.output("clears", clears),
            m.output("visits", visits),
            m.output("adds", adds),
            in.get(ADD));
  }

  CounterSweep chores() {
    return chores;
  }

  Value busy() {
    return busy;
  }

  /** Closes the loop. The stage of {@code fullness} says how long the pipeline takes to empty. */
  void watch(Fullness fullness, Value learning) {
    int lag = fullness.full().stage() + 1;
    if (lag > Fullness.LAP - 4) {
      throw new IllegalStateException("the total is " + lag + " clocks behind, a lap or more");
    }
    settled.drive(Timer.runningAfter(m, "draining", active, lag).not());
    full.drive(m.input("full", fullness.full().unstaged()));

    Value lastLap = m.input("last_lap", fullness.lastLap().unstaged());
    Value fills = lastLap.and(m.input("learning", learning.unstaged())).reg("lap_fills");
    Value settledPhase = m.input("phase", fullness.phase().unstaged());
    Value moves = offered.or(open.not()).named("moves");
    Reg phase = m.register("taken", settledPhase.range());
    Reg lastOfSpan = m.register("last_of_span", Range.BIT);
    phase.when(moves, open.mux(phase.plus(1).wrap(Fullness.LAP_BITS), settledPhase));
    Value lastOfLap = phase.floorShift(1).eq(Fullness.LAP / 2 - 1).and(phase.bit(0).xor(open));
    brink.drive(lastOfSpan.when(moves, fills.and(lastOfLap)));
  }
}
