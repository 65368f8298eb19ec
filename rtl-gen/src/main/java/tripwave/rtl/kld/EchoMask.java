package tripwave.rtl.kld;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * Makes one alarm of a passing disturbance. The disturbance comes back a period later, as the
 * reference, and may itself be several events. So after an event all others are masked, until a
 * period and a window have passed since the last that could not be an echo.
 */
final class EchoMask {
  private EchoMask() {}

  /** All lengths count the steps of {@code valid}. */
  static Value of(Component parent, Value valid, Value open, Value period, Value window) {
    Component m =
        parent.child(
            "echo_mask",
            "echo_mask",
            "Passes the first event of a disturbance, and not its echoes.");
    Value step = m.input("valid", valid.delayedTo(open.stage()));
    Value event = m.input("open", open);
    Value spacing = m.input("period", period);
    Value length = m.input("window", window);
    Value untilEchoes = spacing.minus(length).minus(1).reg("until_echoes");
    Value untilClear = spacing.plus(length).reg("until_clear");

    Component here = m.at(event.stage());
    Reg young = here.register("young", Range.signed(untilClear.width() + 1), -1);
    Reg masked = here.register("masked", Range.signed(untilClear.width() + 1), -1);
    Reg first = here.flag("first");
    Reg wasOpen = here.flag("was_open").next(event);
    Value begins = event.and(wasOpen.not()).and(masked.lt(0)).named("begins");
    first.when(begins, 1).when(event.not(), 0);
    young
        .when(begins, untilEchoes)
        .when(step.and(young.ge(0)), young.minus(1).assume(young.range()));
    masked
        .when(event.and(begins.or(first).or(young.ge(0))), untilClear)
        .when(step.and(masked.ge(0)), masked.minus(1).assume(masked.range()));
    return m.output("alarm", first);
  }
}
