package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * The converter's pins, as items on its own clock. Nothing here needs a reset, since that clock may
 * not be running.
 */
record AdcPins(Clock clock, Value valid, Value item) {
  static AdcPins of(Component core, AdcBus bus, int lanes, int itemBits) {
    Clock clock = core.newClock("adc", core.on(Clock.ASYNCHRONOUS).topInput("adc_clk", Range.BIT));
    Component m = core.on(clock);
    Value data = m.topInput("adc_data", Range.unsigned(lanes * bus.laneBits())).reg("bus");
    Value valid = flag(m, "strobe", m.topInput("adc_valid", Range.BIT));
    Value earlier = data;
    if (bus.layout() == AdcBus.Layout.INTERLEAVED) {
      Value isI = m.topInput("adc_frame", Range.BIT).reg("is_i");
      earlier = m.register("word_of_i", data.range()).when(valid, data);
      Reg hasI = m.register("has_i", Range.BIT).zeroAtPowerUp().when(valid, isI);
      valid = valid.and(isI.not()).and(hasI);
    }

    int partBits = itemBits / lanes / 2;
    Value item = constant(0);
    for (int lane = lanes - 1; lane >= 0; lane--) {
      int low = lane * bus.laneBits();
      Value q =
          switch (bus.layout()) {
            case PARALLEL -> bus.part(data.bits(low + bus.wordBits(), bus.wordBits()), partBits);
            case INTERLEAVED -> bus.part(data.bits(low, bus.wordBits()), partBits);
            case REAL -> constant(0);
          };
      item =
          item.append(q, partBits)
              .append(bus.part(earlier.bits(low, bus.wordBits()), partBits), partBits);
    }
    return new AdcPins(clock, flag(m, "converted", valid), item.reg("conversion"));
  }

  private static Value flag(Component m, String name, Value next) {
    return m.register(name, Range.BIT).zeroAtPowerUp().next(next);
  }
}
