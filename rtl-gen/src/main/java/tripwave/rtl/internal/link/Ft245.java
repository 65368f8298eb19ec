package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/** A USB link through the synchronous FIFO of an FT2232H or FT232H, on the chip's 60 MHz clock. */
public final class Ft245 {
  /** A word crosses the bus in four clocks, so this many cover the synchronisers' round trip. */
  private static final int CROSSING_WORDS = 4;

  private Ft245() {}

  /**
   * Builds the link, and gives {@code top} the pins {@code ft_data}, {@code ft_rxf_n}, {@code
   * ft_txe_n}, {@code ft_rd_n}, {@code ft_wr_n}, {@code ft_oe_n} and {@code ft_siwu_n}. The chip's
   * clock may start at any time after the core's reset.
   *
   * @param top the top module, on the core's clock
   * @param clkout the chip's clock, from its pin or a PLL
   * @param registers where the registers of the strobes and the data go
   */
  public static WordPort build(Component top, Value clkout, PinRegisters registers) {
    Clock chipClock = top.newClock("ft", clkout);

    // A reset is held until the chip's side has seen it, so that both ends of each FIFO agree.
    Reg resetWanted = top.register("ft_reset_wanted", Range.BIT, 1);
    // Its first clocks are a reset too, since its synchronisers hold anything until then.
    Component early = top.on(chipClock);
    Reg age = early.register("ft_age", Range.unsigned(3)).zeroAtPowerUp();
    age.when(age.bit(2).not(), age.plus(1).wrap(3));
    Value asked = early.synchronise("ft_reset_asked", resetWanted);
    Value chipReset = asked.or(age.bit(2).not()).named("ft_reset");
    Value obeyed =
        early.register("ft_reset_obeyed", Range.BIT).zeroAtPowerUp().next(asked.and(age.bit(2)));
    Value resetSeen = top.synchronise("ft_reset_seen", obeyed);
    resetWanted.when(resetSeen, 0);
    Value crossingReset =
        top.register("crossing_reset", Range.BIT, 1).next(resetWanted.or(resetSeen));
    Component core = top.on(top.withReset("crossing", crossingReset));
    Component chip = top.on(top.on(chipClock).withReset("ft", chipReset));

    WordPort.Socket toHost = WordPort.Socket.in(top);
    Stream outgoing =
        AsyncFifo.cross(core, "outgoing", toHost.stream(), chip.clock(), CROSSING_WORDS);
    Wire room = chip.wire("ft_room", Range.BIT);
    Ft245Bus bus =
        Ft245Bus.build(
            chip,
            chip.pin("ft_rxf_n", Range.BIT),
            chip.pin("ft_txe_n", Range.BIT),
            room,
            Gearbox.unpack(chip, outgoing));
    Value driven = registers.outgoing(chip, "ft_out", bus.nextData());
    Value sensed = chip.tristatePin("ft_data", driven, bus.drives());
    chip.output("ft_rd_n", registers.outgoing(chip, "ft_rd", bus.nextRdN()));
    chip.output("ft_wr_n", registers.outgoing(chip, "ft_wr", bus.nextWrN()));
    chip.output("ft_oe_n", registers.outgoing(chip, "ft_oe", bus.nextOeN()));
    // Send-immediate would stop the bus for 250 ns. The latency timer sends short packets instead.
    chip.output("ft_siwu_n", constant(1));

    // At most three bytes arrive once the FIFO is full. They wait in the packer, short of a word.
    Stream incoming = Gearbox.pack(chip, bus.arrives(), registers.incoming(chip, "ft_in", sensed));
    Stream fromHost = AsyncFifo.cross(chip, "incoming", incoming, core.clock(), CROSSING_WORDS);
    room.drive(incoming.ready());
    return new WordPort(top, fromHost, null, toHost);
  }
}
