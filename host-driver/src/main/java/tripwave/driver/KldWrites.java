package tripwave.driver;

import java.util.EnumMap;
import java.util.Map;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.KldRegister;

/** The values that make a KLD core compute with given settings. */
public final class KldWrites {
  private KldWrites() {}

  /**
   * Returns them in an order in which they can be written.
   *
   * @param decimation what the core itself is to decimate by
   */
  public static Map<KldRegister, Integer> of(KldSizes sizes, KldSettings settings, int decimation) {
    sizes.requireRoomFor(settings);
    Map<KldRegister, Integer> writes = new EnumMap<>(KldRegister.class);
    writes.put(KldRegister.PERIOD, settings.period());
    writes.put(KldRegister.WINDOW, settings.window());
    writes.put(KldRegister.DECIMATION, decimation);
    writes.put(KldRegister.BIN_OFFSET, settings.binning().offset());
    writes.put(KldRegister.BIN_SCALE, settings.binning().scale());
    writes.put(KldRegister.TOP_BIN, settings.binning().bins() - 1);
    writes.put(
        KldRegister.THRESHOLD, Math.min(sizes.neverSum(), settings.sumOf(settings.threshold())));
    writes.put(KldRegister.RELEASE, Math.min(sizes.neverSum(), settings.sumOf(settings.release())));
    return writes;
  }
}
