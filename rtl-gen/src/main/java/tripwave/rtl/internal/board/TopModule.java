package tripwave.rtl.internal.board;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Objects;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.internal.link.Ft245;
import tripwave.rtl.internal.link.PinRegisters;
import tripwave.rtl.internal.link.Uart;
import tripwave.rtl.internal.link.WordPort;
import tripwave.rtl.parts.Timer;

/** Builds what lies between a board's pins and the shell: clock, reset, link, LEDs and trigger. */
final class TopModule {
  /** Reset lasts for 2 to this many clocks after the PLLs lock. */
  private static final int RESET_BITS = 7;

  /**
   * A PLL on a clock that comes and goes is reset every 2 to this many clocks, for a 64th of them.
   * At 100 MHz that is a pulse of over a millisecond, and then 80 ms in which to lock.
   */
  private static final int RELOCK_BITS = 23;

  /** The alarm LED stays lit for about this long, so that the shortest event can be seen. */
  private static final double AFTERGLOW_SECONDS = 0.1;

  /** The top module on the core's clock and reset, and its link. */
  record Harness(Component top, WordPort port) {}

  private TopModule() {}

  static void build(Component module, BoardTop design) {
    Harness harness =
        design.board().link() instanceof HostLink.Pcie
            ? XdmaBlock.build(module)
            : fromOscillator(module, design);
    design.board().pulledUp().forEach(name -> pin(module, name));
    Component top = harness.top();
    Value alarm = harness.port().serve(design.core(), design.shell()).alarm().unstaged();
    Value trigger = top.flag("alarm_held").next(alarm);
    top.output("trigger", trigger);
    // Reset starts the timer too, so the LED blinks once to show that it works.
    int afterglow = (int) (AFTERGLOW_SECONDS * design.megahertz() * 1e6);
    led(top, design, "led_alarm", Timer.runningAfter(top, "lit", trigger, afterglow));
    led(top, design, "led_ready", top.flag("ready").next(constant(1)));
  }

  private static Harness fromOscillator(Component module, BoardTop design) {
    Board board = design.board();
    Pll pll = Objects.requireNonNull(board.pll());
    PllBlock main =
        PllBlock.build(module, "pll", pll, design.megahertz(), pin(module, "clk_in"), constant(0));
    Component clocked = module.on(module.newClock("core", main.clock()));
    Value locked = clocked.synchronise("locked", main.locked());
    if (board.link() instanceof HostLink.Uart uart) {
      Component top = withPowerOnReset(clocked, locked);
      return new Harness(top, Uart.build(top, Math.round(design.megahertz() * 1e6), uart.baud()));
    }
    Value chipClock = pin(module, "ft_clk");
    PinRegisters registers =
        switch (board.family()) {
          case ICE40 -> PinRegisters.FABRIC;
          case ECP5 -> PinRegisters.ECP5;
          case ARTIX7 -> PinRegisters.ARTIX7;
        };
    if (registers != PinRegisters.FABRIC) {
      PllBlock aligned = aligned(clocked, pll.kind(), chipClock);
      chipClock = aligned.clock();
      locked = locked.and(aligned.locked());
    }
    Component top = withPowerOnReset(clocked, locked);
    return new Harness(top, Ft245.build(top, chipClock, registers));
  }

  /**
   * A clock tree would eat the FIFO chip's setup time and outlast its hold time, so a PLL cancels
   * it. The chip gives no clock until the host asks, and the PLL may need a reset after that. The
   * lock that this returns belongs to the core's clock.
   */
  private static PllBlock aligned(Component clocked, Pll.Kind kind, Value chipClock) {
    Reg waited = clocked.register("ft_pll_wait", Range.unsigned(RELOCK_BITS)).zeroAtPowerUp();
    Value restart = waited.floorShift(RELOCK_BITS - 6).eq(63).reg("ft_pll_restart");
    double megahertz = HostLink.Fifo.MEGAHERTZ;
    PllBlock block =
        kind == Pll.Kind.ECP5
            ? PllBlock.leading(clocked, "ft_pll", megahertz, FifoPins.LEAD, chipClock, restart)
            : PllBlock.build(
                clocked, "ft_pll", new Pll(kind, megahertz), megahertz, chipClock, restart);
    Value locked = clocked.synchronise("ft_locked", block.locked());
    waited.when(locked, 0).next(waited.plus(1).wrap(RELOCK_BITS));
    return new PllBlock(block.clock(), locked);
  }

  private static Component withPowerOnReset(Component clocked, Value locked) {
    Reg age = clocked.register("since_lock", Range.unsigned(RESET_BITS + 1)).zeroAtPowerUp();
    Value reset = age.bit(RESET_BITS).not().named("power_on_reset");
    age.when(locked.not(), 0).when(reset, age.plus(1).wrap(age.width()));
    return clocked.on(clocked.withReset("core", reset));
  }

  private static void led(Component top, BoardTop design, String name, Value lit) {
    top.output(name, design.board().ledsActiveLow() ? lit.not() : lit);
  }

  private static Value pin(Component module, String name) {
    return module.on(Clock.ASYNCHRONOUS).pin(name, Range.BIT);
  }
}
