package tripwave.driver;

import java.util.Objects;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.KldRegister;

/** A {@link Device} that holds the KLD core. */
public final class KldDevice {
  private final Device device;
  private final KldSizes sizes;

  /** Reads the core's sizes. Throws a {@link DeviceException} if the device holds another core. */
  public KldDevice(Device device) {
    device.requireCore("kld");
    this.device = device;
    this.sizes =
        new KldSizes(
            device.read(KldRegister.SAMPLE_BITS),
            device.read(KldRegister.MAX_BINS),
            device.read(KldRegister.MAX_WINDOW),
            device.read(KldRegister.MAX_PERIOD));
  }

  /** Returns what the core was generated to hold. */
  public KldSizes sizes() {
    return sizes;
  }

  /**
   * Configures and restarts the core. Samples are decimated before they are sent, which gives the
   * same bits as the core's own decimator and spares the link.
   */
  public KldDetector start(KldSettings settings, KldListener listener) {
    sizes.requireRoomFor(settings);
    KldResults results = new KldResults(settings, listener);
    int mostSum = mostSum();
    device.write(KldRegister.THRESHOLD, Math.min(mostSum, settings.sumOf(settings.threshold())));
    device.write(KldRegister.RELEASE, Math.min(mostSum, settings.sumOf(settings.release())));
    device.write(KldRegister.TRACE, results.isTraced() ? 1 : 0);
    device.write(KldRegister.PERIOD, settings.period());
    device.write(KldRegister.WINDOW, settings.window());
    device.write(KldRegister.DECIMATION, 1);
    device.write(KldRegister.BIN_OFFSET, settings.binning().offset());
    device.write(KldRegister.BIN_SCALE, settings.binning().scale());
    device.write(KldRegister.TOP_BIN, settings.binning().bins() - 1);
    device.deliverTo(results, settings.decimation());
    return new Run(settings.decimation(), results);
  }

  /** The threshold register is as wide as the core's sum, and keeps the bits that it has. */
  private int mostSum() {
    device.write(KldRegister.THRESHOLD, KldSettings.MAX_SUM);
    return device.read(KldRegister.THRESHOLD);
  }

  private final class Run implements KldDetector {
    private final IqItems items = new IqItems(device);
    private final int stride;
    private final KldResults results;
    private int toDrop;
    private long kept;

    Run(int stride, KldResults results) {
      this.stride = stride;
      this.results = results;
    }

    @Override
    public void accept(short[] iq, int first, int count) {
      Objects.checkFromIndexSize(first, count, iq.length / 2);
      int keeping = count > toDrop ? (count - toDrop - 1) / stride + 1 : 0;
      kept += keeping;
      results.expectUpTo(kept);
      items.send(iq, first + toDrop, stride, keeping);
      toDrop += keeping * stride - count;
    }

    @Override
    public void flush() {
      device.flush();
    }

    @Override
    public void finish() {
      flush();
      if (device.read(KldRegister.ALARM) != 0) {
        results.endEvent(kept, device.read(KldRegister.PEAK), device.read(KldRegister.PEAK_AGE));
      }
    }
  }
}
