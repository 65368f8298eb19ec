package tripwave.driver;

import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;
import tripwave.protocol.AdcRegister;
import tripwave.protocol.KldRegister;

/**
 * A {@link Device} whose KLD or monitor core has a converter. Set up its {@link #reducers}, {@link
 * #start}, and then call {@link #listen} for as long as you want to hear them.
 */
public final class AdcDevice {
  private static final int ALARM = 1;
  private static final int PIN = 2;

  private final Device device;
  private final MonitorDevice reducers;
  private final int bits;
  private final int lanes;
  private final int ring;
  private @Nullable AdcResults results;

  /** Reads what the core holds. Throws a {@link DeviceException} if it has no converter. */
  public AdcDevice(Device device) {
    boolean isMonitor = device.core().equals("monitor");
    this.device = device;
    this.bits = isMonitor || device.core().equals("kld") ? device.read(AdcRegister.ADC_BITS) : 0;
    if (bits == 0) {
      throw new DeviceException(
          "%s holds a %s core with no converter.\nBuild and program one that has: tripwave build monitor --adc"
              .formatted(device.link().name(), device.core()));
    }
    this.lanes = isMonitor ? 1 : Math.max(1, device.read(KldRegister.LANES));
    this.ring = device.read(AdcRegister.RING);
    if (ring < 16 || ring > 1 << 20 || lanes > 16) {
      throw new DeviceException(
          device.link().name() + ": the size of the device's ring makes no sense");
    }
    this.reducers = new MonitorDevice(device, isMonitor);
  }

  /** Returns the core's reducers. A KLD core has only the divergence. */
  public MonitorDevice reducers() {
    return reducers;
  }

  /** Returns the bits in each of the converter's I and Q. */
  public int bits() {
    return bits;
  }

  /** Returns how many samples the ring holds. */
  public int ringSamples() {
    return ring * lanes;
  }

  /**
   * Returns the samples in an item. Above 1, the divergence's listener hears of items. An {@link
   * AdcListener} always hears of samples.
   */
  public int lanes() {
    return lanes;
  }

  /**
   * Restarts the core on the converter's samples.
   *
   * @param before how many of the ring's samples come before its trigger
   */
  public void start(int before, AdcListener listener) {
    SettingException.requireWithin("the samples before a trigger", before, 1, ringSamples() - 1);
    int items = Math.max(1, before / lanes);
    device.write(AdcRegister.BEFORE, items);
    results = new AdcResults(reducers.results(), device.itemBytes(), lanes, ring, items, listener);
    device.deliverTo(results);
    device.write(AdcRegister.ADC_ON, 1);
  }

  /** Chooses what freezes the ring, beside {@link #trigger}. */
  public void triggerOn(boolean alarm, boolean pin) {
    device.write(AdcRegister.TRIGGER_ON, (alarm ? ALARM : 0) | (pin ? PIN : 0));
  }

  /** Freezes the ring as soon as it is free. */
  public void trigger() {
    device.write(AdcRegister.TRIGGER, 1);
  }

  /** Delivers some results, or waits a moment for them. Throws if the device has fallen silent. */
  public void listen() {
    device.listen();
  }

  /** Turns the converter off, and returns once the last of its results have been delivered. */
  public void stop() {
    device.write(AdcRegister.ADC_ON, 0);
    AdcResults last = results;
    device.flush();
    // An answer overtakes results that the host did not cause.
    for (long heard = -1; last != null && last.heard() != heard; ) {
      heard = last.heard();
      device.flush();
      device.flush();
    }
    results = null;
  }
}
