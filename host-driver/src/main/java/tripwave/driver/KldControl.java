package tripwave.driver;

import java.util.function.UnaryOperator;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.KldRegister;
import tripwave.protocol.Register;

/** The divergence's registers, in the KLD core or in a core that holds it. */
final class KldControl {
  private final Device device;
  private final UnaryOperator<Register> place;
  private final KldSizes sizes;

  /** {@code place} says where the device has each of the KLD core's registers. */
  KldControl(Device device, UnaryOperator<Register> place) {
    this.device = device;
    this.place = place;
    this.sizes =
        new KldSizes(
            read(KldRegister.SAMPLE_BITS),
            read(KldRegister.MAX_BINS),
            read(KldRegister.MAX_WINDOW),
            read(KldRegister.MAX_PERIOD));
  }

  KldSizes sizes() {
    return sizes;
  }

  /** Restarts the core, which is to keep one item in {@code decimation}. */
  KldResults configure(KldSettings settings, int decimation, int lanes, KldListener listener) {
    sizes.requireRoomFor(settings);
    KldResults results = new KldResults(settings.firstIndex() / lanes, listener);
    KldWrites.of(sizes, settings, decimation).forEach(this::write);
    write(KldRegister.TRACE, results.isTraced() ? 1 : 0);
    return results;
  }

  /** Ends the event that is still open after {@code kept} decimated samples. */
  void finish(KldResults results, long kept) {
    if (read(KldRegister.ALARM) != 0) {
      results.endEvent(kept, read(KldRegister.PEAK), read(KldRegister.PEAK_AGE));
    }
  }

  private int read(Register register) {
    return device.read(place.apply(register));
  }

  private void write(Register register, int value) {
    device.write(place.apply(register), value);
  }
}
