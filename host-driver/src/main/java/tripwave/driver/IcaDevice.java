package tripwave.driver;

import java.util.Objects;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Information;
import tripwave.protocol.IcaRegister;

/** A {@link Device} that holds the ICA core. */
public final class IcaDevice {
  private final Device device;
  private final IcaSizes sizes;

  /** Reads the core's sizes. Throws a {@link DeviceException} if the device holds another core. */
  public IcaDevice(Device device) {
    device.requireCore("ica");
    this.device = device;
    this.sizes =
        new IcaSizes(
            device.read(IcaRegister.SAMPLE_BITS),
            device.read(IcaRegister.MAX_BINS),
            device.read(IcaRegister.COUNT_BITS));
  }

  /** Returns what the core was generated to hold. */
  public IcaSizes sizes() {
    return sizes;
  }

  /** Configures and restarts the core, which empties its counts. */
  public IcaDetector start(IcaSettings settings, IcaListener listener) {
    IcaWrites.of(sizes, settings).forEach(write -> device.write(write.register(), write.value()));
    IcaResults results = new IcaResults(settings, listener);
    device.write(IcaRegister.TRACE, results.isTraced() ? 1 : 0);
    device.deliverTo(results);
    device.expectResultWords(results.isTraced() ? 1 : 0);
    return new Run(settings, results);
  }

  private final class Run implements IcaDetector {
    private final IqItems samples = new IqItems(device);
    private final int[] words = new int[8192];
    private final IcaSettings settings;
    private final IcaResults results;
    private long sent;

    Run(IcaSettings settings, IcaResults results) {
      this.settings = settings;
      this.results = results;
    }

    @Override
    public void accept(short[] items, int first, int count, boolean endsFrame) {
      boolean areSamples = settings.source() == IcaSettings.Source.SAMPLES;
      Objects.checkFromIndexSize(first, count, areSamples ? items.length / 2 : items.length);
      sent += count;
      results.expectUpTo(sent);
      if (areSamples) {
        samples.send(items, first, 1, count, endsFrame);
        return;
      }
      for (int done = 0; done < count; done += words.length) {
        int part = Math.min(words.length, count - done);
        for (int n = 0; n < part; n++) {
          words[n] = items[first + done + n];
        }
        device.send(words, 0, part, endsFrame && done + part == count);
      }
      device.poll();
    }

    @Override
    public void load(long[] counts) {
      IcaWrites.loading(sizes, settings, counts)
          .forEach(write -> device.write(write.register(), write.value()));
    }

    @Override
    public long[] counts() {
      long[] counts = new long[settings.binning().bins()];
      for (int bin = 0; bin < counts.length; bin++) {
        device.write(IcaRegister.BIN, bin);
        counts[bin] = device.read(IcaRegister.COUNT);
      }
      return counts;
    }

    @Override
    public void setThreshold(double bits) {
      device.write(IcaRegister.THRESHOLD, Information.wordOf(Math.max(0, bits)));
    }

    @Override
    public void flush() {
      device.flush();
    }

    @Override
    public void finish() {
      if (device.read(IcaRegister.ALARM) != 0) {
        results.endRun(sent, device.read(IcaRegister.PEAK));
      }
    }
  }
}
