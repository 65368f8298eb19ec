package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.protocol.AdcResult;
import tripwave.protocol.Frames;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Fields;

/**
 * Counts what the converter gave, what was lost and what clipped, and reports it.
 *
 * @param gaps a result soon after each loss
 * @param statuses a result at the start, at regular times, and when the converter stops or goes on
 */
record Ledger(Stream gaps, Stream statuses, Value lost, Value clipped, Value stopped) {
  /** A status comes every 2 to this many clocks. */
  private static final int STATUS_BITS = 19;

  /**
   * The converter has stopped after 2 to this many clocks, and gaps are reported that far apart.
   */
  private static final int PATIENCE_BITS = 16;

  /** What the ledger is told. */
  record Entries(
      Value clips,
      Value skipped,
      Value stirs,
      Value position,
      Value origin,
      Value ignored,
      Value sending)
      implements Bundle<Entries> {}

  static Ledger of(Component parent, Entries entries, int eachSkip) {
    Component m =
        parent.child(
            "ledger", "ledger", "Counts and reports losses, clipping and a stopped converter.");
    Entries in = m.input(entries);
    Reg clocks = m.register("clocks", Range.unsigned(STATUS_BITS), 0);
    clocks.next(clocks.plus(1).wrap(STATUS_BITS));
    Value beat = clocks.wrap(PATIENCE_BITS).eq(1).asValid().reg("beat");
    Reg heard = m.register("heard", Range.BIT, 1).when(in.stirs(), 1).when(beat, 0);
    Reg stopped = m.flag("has_stopped").when(in.stirs(), 0).when(beat, heard.not());
    Reg clipped = m.register("clip_count", Range.unsigned(AdcResult.CLIPPED.width()), 0);
    clipped.when(in.clips(), clipped.plus(1).wrap(clipped.width()));

    Reg due = m.flag("status_is_due");
    Stream statuses =
        m.stream(
            "status",
            full(Kind.STATUS)
                .put(AdcResult.CLIPPED, clipped)
                .put(AdcResult.STOPPED, stopped)
                .put(AdcResult.SENDING, in.sending())
                .put(AdcResult.IGNORED, in.ignored())
                .put(AdcResult.POSITION, in.position())
                .put(AdcResult.ORIGIN, in.origin())
                .pack(),
            due);
    Value turns = stopped.xor(m.flag("had_stopped").next(stopped));
    due.when(beat.and(clocks.floorShift(PATIENCE_BITS).eq(0)).or(turns), 1)
        .when(statuses.ready(), 0);

    m.note("Losses that come while one waits to be reported join it.");
    int shift = Integer.numberOfTrailingZeros(eachSkip);
    Reg skips = m.register("skips", Range.unsigned(32 - shift), 0);
    skips.when(in.skipped(), skips.plus(1).wrap(skips.width()));
    Value lost = skips.shiftLeft(shift);
    Reg open = m.flag("gap_is_open");
    Reg rested = m.register("rested", Range.BIT, 1);
    Reg first = m.register("first", in.position().range());
    Reg latest = m.register("latest", in.position().range()).when(in.skipped(), in.position());
    Stream gaps =
        m.stream(
            "gap",
            full(Kind.GAP)
                .put(AdcResult.LOST, lost.wrap(AdcResult.LOST.width()))
                .put(AdcResult.POSITION, first)
                .put(AdcResult.LATEST, latest)
                .pack(),
            open.and(rested));
    first.when(open.not().or(gaps.fires()), in.position());
    open.when(in.skipped(), 1).when(gaps.fires(), 0);
    rested.when(gaps.fires(), 0).when(beat, 1);
    return new Ledger(
        m.output("gaps", gaps),
        m.output("statuses", statuses),
        m.output("lost", lost),
        m.output("clipped", clipped),
        m.output("stopped", stopped));
  }

  private static Fields full(Kind kind) {
    return new Fields()
        .put(Frames.FULL_RESULT, constant(1))
        .put(MonitorResult.KIND, constant(kind.code()));
  }
}
