package tripwave.driver;

import java.util.Objects;
import java.util.function.UnaryOperator;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.KldRegister;

/** A {@link Device} that holds the KLD core. */
public final class KldDevice {
  private final Device device;
  private final KldControl control;
  private final int lanes;

  /** Reads the core's sizes. Throws a {@link DeviceException} if the device holds another core. */
  public KldDevice(Device device) {
    device.requireCore("kld");
    this.device = device;
    this.control = new KldControl(device, UnaryOperator.identity());
    this.lanes = Math.max(1, device.read(KldRegister.LANES));
  }

  /**
   * Returns the samples in an item. Above 1, a listener hears of items, as from {@link FixedKld}.
   */
  public int lanes() {
    return lanes;
  }

  /** Returns what the core was generated to hold. */
  public KldSizes sizes() {
    return control.sizes();
  }

  /**
   * Configures and restarts the core. Samples are decimated before they are sent, which gives the
   * same bits as the core's own decimator and spares the link.
   */
  public KldDetector start(KldSettings settings, KldListener listener) {
    KldResults results = control.configure(settings, 1, lanes, listener);
    device.deliverTo(results, settings.decimation());
    device.expectResultWords(results.isTraced() ? 1 : 0);
    return new Run(settings.decimation(), results);
  }

  private final class Run implements KldDetector {
    private final IqItems items = new IqItems(device, lanes);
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
      results.expectUpTo(kept / lanes);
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
      control.finish(results, kept / lanes);
    }
  }
}
