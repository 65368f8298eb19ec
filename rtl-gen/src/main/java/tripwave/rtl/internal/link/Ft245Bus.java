package tripwave.rtl.internal.link;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Timer;

/**
 * Shares the FT245's half-duplex bus between the two directions. It gives what the pins' own
 * registers take on the next clock, and keeps copies of them for itself.
 *
 * @param arrives a pulse for each byte from the host, a clock after it was on the pins
 * @param drives whether to drive the data pins
 * @param nextData the byte for the data pins
 * @param nextRdN RD#
 * @param nextWrN WR#
 * @param nextOeN OE#
 */
record Ft245Bus(
    Value arrives, Value drives, Value nextData, Value nextRdN, Value nextWrN, Value nextOeN) {
  /** How long one direction may keep the other waiting. */
  private static final int TURN_CLOCKS = 512;

  /** Builds the controller. After {@code hasRoom} falls, two more bytes may arrive. */
  static Ft245Bus build(
      Component parent, Value rxfPin, Value txePin, Value hasRoom, Stream octets) {
    Component m = parent.child("ft245", "ft245", "FT245 synchronous FIFO bus controller.");
    Value filled = m.input("rxf_n", rxfPin).not().named("filled");
    Value accepting = m.input("txe_n", txePin).not().named("accepting");
    Value room = m.input("room", hasRoom);

    Stream in = m.input("s_axis", octets);

    // The chip's clock starts late, and until then the bus must rest.
    Reg listening = m.flag("listening").zeroAtPowerUp();
    Reg reading = m.flag("reading").zeroAtPowerUp();
    Reg writing = m.flag("writing").zeroAtPowerUp();
    Reg drives = m.flag("driving").zeroAtPowerUp();

    // TXE# rises without warning, so the byte on the pins moves on only when the pin itself says
    // that it was taken. A second register keeps that late signal away from everything else.
    Reg head = m.register("head", Range.unsigned(8), 0);
    Reg headValid = m.flag("head_valid");
    Reg skid = m.register("skid", Range.unsigned(8));
    Reg skidEmpty = m.register("skid_empty", Range.BIT, 1);
    Value moves = writing.and(accepting).or(headValid.not()).named("moves");
    Value waiting = in.valid().or(skidEmpty.not()).named("waiting");
    Value offers = waiting.or(moves.not()).named("offers");
    skid.when(skidEmpty, in.data());
    skidEmpty.next(moves.or(waiting.not()));
    Value nextHead = moves.mux(skidEmpty.mux(in.data(), skid), head).named("next_head");
    head.next(nextHead);
    headValid.next(offers);
    in.ready().drive(skidEmpty);

    Value canRead = m.flag("was_filled").next(filled);
    Value wantsRead = canRead.and(room).named("wants_read");
    Value wantsWrite = m.flag("was_accepting").next(accepting).and(headValid).named("wants_write");
    Value idle = listening.or(drives).not().named("idle");
    Reg changed = m.flag("changed");
    Value overdue =
        Timer.runningAfter(m, "turn", changed, TURN_CLOCKS).or(changed).not().named("overdue");

    // An idle clock lies between the two directions, so the chip and the FPGA never both drive.
    Reg readLast = m.flag("read_last").when(listening, 1).when(drives, 0);
    Value writeIsNext = wantsWrite.and(readLast.or(wantsRead.not())).named("write_is_next");
    Value keepsReading =
        canRead.and(wantsWrite.and(overdue.or(room.not())).not()).named("keeps_reading");
    Value keepsWriting = wantsWrite.and(wantsRead.and(overdue).not()).named("keeps_writing");
    Value reads =
        idle.mux(wantsRead.and(writeIsNext.not()), listening.and(keepsReading)).named("reads");
    Value writes = idle.mux(writeIsNext, drives.and(keepsWriting)).named("writes");
    Value strobesRead = listening.and(keepsReading).and(room).named("strobes_read");
    Value strobesWrite = writes.and(offers).named("strobes_write");
    listening.next(reads);
    reading.next(strobesRead);
    drives.next(writes);
    writing.next(strobesWrite);
    changed.next(idle.xor(m.flag("was_idle").next(idle)));

    Value running = m.reset().not().named("running");
    return new Ft245Bus(
        m.output("arrives", m.flag("got").next(reading.and(filled))),
        m.output("drives", drives),
        m.output("next_data", nextHead),
        m.output("next_rd_n", strobesRead.and(running).not()),
        m.output("next_wr_n", strobesWrite.and(running).not()),
        m.output("next_oe_n", reads.and(running).not()));
  }
}
