package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Locale;
import tripwave.model.SettingException;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/** A serial link: eight data bits, no parity, one stop bit and no handshake lines. */
public final class Uart {
  /** With fewer, sampling is too coarse to leave room for an error in the host's rate. */
  private static final int FEWEST_CLOCKS_PER_BIT = 8;

  /** Phase bits beyond those that count a bit's clocks. They keep the rate within 0.1%. */
  private static final int FRACTION_BITS = 9;

  /**
   * A fractional divider: a phase of {@code bits} bits that grows by {@code step} on each clock.
   */
  private record Divider(int bits, long step) {
    static Divider of(long clockHertz, int baud) {
      int bits = Range.upTo(clockHertz / baud).width() + FRACTION_BITS;
      long step = Math.round(Math.scalb((double) baud / clockHertz, bits));
      int unused = Long.numberOfTrailingZeros(step);
      return new Divider(bits - unused, step >> unused);
    }

    /** Returns a pulse for each bit. While {@code held}, the phase stays at {@code start}. */
    Value ticks(Component m, Value held, long start) {
      // Reset gives the same value, or an iCE40's carry chain breaks wherever the two differ.
      Reg phase = m.register("phase", Range.unsigned(bits + 1), start);
      phase.when(held, start).next(phase.wrap(bits).plus(step));
      return phase.bit(bits).named("tick");
    }
  }

  private record Received(Value valid, Value octet, Value unframed) {}

  private Uart() {}

  /**
   * Builds the link, and gives {@code top} the pins {@code uart_rx} and {@code uart_tx}.
   *
   * @param top the top module, on the core's clock
   * @param clockHertz that clock's rate, at least eight times {@code baud}
   */
  public static WordPort build(Component top, long clockHertz, int baud) {
    if (baud < 1 || clockHertz / baud < FEWEST_CLOCKS_PER_BIT) {
      throw new SettingException(
          String.format(
              Locale.ROOT,
              "a clock of %d Hz can carry 1 to %d baud, not %d",
              clockHertz,
              clockHertz / FEWEST_CLOCKS_PER_BIT,
              baud));
    }
    Divider divider = Divider.of(clockHertz, baud);
    Value pin = top.on(Clock.ASYNCHRONOUS).pin("uart_rx", Range.BIT);
    WordPort.Socket toHost = WordPort.Socket.in(top);
    Component m =
        top.child(
            "uart", "uart", "8N1 at " + baud + " baud, from a clock of " + clockHertz + " Hz.");
    Received in = receive(m, m.synchronise("line", m.input("rx", pin)), divider);
    Stream words = Gearbox.pack(m, in.valid(), in.octet());
    Value tx = transmit(m, Gearbox.unpack(m, m.input("s_axis", toHost.stream())), divider);
    top.output("uart_tx", m.output("line_out", tx));
    return new WordPort(
        top,
        m.output("m_axis", words),
        m.output("lost_byte", m.flag("lost").next(in.unframed())),
        toHost);
  }

  private static Received receive(Component parent, Value rx, Divider divider) {
    Component m = parent.child("rx", "uart_rx", "Samples each bit in its middle.");
    Value line = m.input("line", rx);
    Reg idle = m.register("idle", Range.BIT, 1);
    // The start bit is seen half a clock late on average, and the phase starts a clock after that.
    long halfBit = (1L << (divider.bits() - 1)) + divider.step();
    Value samples = divider.ticks(m, idle, halfBit);

    // The start bit, a 0, marks how far the byte has been shifted in.
    Reg shifter = m.register("shifter", Range.unsigned(9));
    shifter.when(idle, 0x1FF).when(samples, line.append(shifter.floorShift(1), 8));
    Reg atStart = m.register("at_start", Range.BIT).when(idle, 1).when(samples, 0);
    Value stops = samples.and(shifter.bit(0).not()).and(idle.not()).named("stops");
    Value glitch = samples.and(atStart).and(line).named("glitch");
    Value falls = m.flag("was_high").next(line).and(line.not()).named("falls");
    idle.when(idle, falls.not()).when(stops.or(glitch), 1);

    // After the stop bit's shift, the byte lies in the low bits for one clock.
    return new Received(
        m.output("valid", m.flag("framed").next(stops.and(line))),
        m.output("octet", shifter.wrap(8)),
        m.output("unframed", stops.and(line.not())));
  }

  private static Value transmit(Component parent, Stream octets, Divider divider) {
    Component m = parent.child("tx", "uart_tx", "Sends bytes back to back.");
    Stream in = m.input("s_axis", octets);
    Value tick = divider.ticks(m, constant(0), 0);

    // The stop bit, a 1, marks how far the byte has been shifted out.
    Reg shifter = m.register("shifter", Range.unsigned(9), 0);
    Value spent = m.flag("spent").next(shifter.eq(0));
    Value loads = tick.and(spent).and(in.valid()).named("loads");
    shifter.when(loads, constant(1).append(in.data(), 8)).when(tick, shifter.floorShift(1));
    in.ready().drive(m.flag("loaded").next(loads));
    // Kept inverted, so that the line rests high from the moment the FPGA is configured.
    Reg low = m.flag("low").when(tick, spent.mux(in.valid(), shifter.bit(0).not()));
    return m.output("line", low.not());
  }
}
