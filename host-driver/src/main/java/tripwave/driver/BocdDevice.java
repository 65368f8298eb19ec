package tripwave.driver;

import java.util.Objects;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdResult;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdRegister;
import tripwave.protocol.BocdWords;
import tripwave.protocol.CoreRegister;

/** A {@link Device} that holds the BOCD core. */
public final class BocdDevice {
  private final Device device;
  private final BocdSizes sizes;

  /** Reads the core's sizes. Throws a {@link DeviceException} if the device holds another core. */
  public BocdDevice(Device device) {
    device.requireCore("bocd");
    this.device = device;
    this.sizes =
        new BocdSizes(
            device.read(BocdRegister.CAP),
            device.read(BocdRegister.MODELS),
            device.read(BocdRegister.DATA_BITS),
            device.read(BocdRegister.BANDS) > 0);
  }

  /** Returns what the core was generated to hold. */
  public BocdSizes sizes() {
    return sizes;
  }

  /** Configures the core, which makes every model forget its data. */
  public BocdDetector start(BocdSettings settings, BocdListener listener) {
    sizes.requireRoomFor(settings);
    device.write(BocdRegister.HAZARD, -settings.logBirth());
    device.write(BocdRegister.SENSITIVITY, BocdWords.SENSITIVITY.place(settings.logGrowth()));
    device.write(BocdRegister.NOISE_FLOOR, (int) settings.floorTwelfths());
    if (sizes.timer()) {
      device.write(BocdRegister.TIMED, settings.timed() ? 1 : 0);
    }
    Run run = new Run(settings.timed(), listener);
    device.deliverTo(run);
    device.expectResultWords(device.read(CoreRegister.RESULT_WORDS));
    return run;
  }

  private final class Run implements BocdDetector, ResultSink {
    private final int[] items = new int[4096];
    private final boolean timed;
    private final BocdListener listener;
    private long owed;

    Run(boolean timed, BocdListener listener) {
      this.timed = timed;
      this.listener = listener;
    }

    @Override
    public void accept(long[] words, int first, int count) {
      Objects.checkFromIndexSize(first, count, words.length);
      for (int done = 0; done < count; done += items.length) {
        int part = Math.min(items.length, count - done);
        for (int n = 0; n < part; n++) {
          long word = words[first + done + n];
          if (!timed) {
            sizes.requireRoomFor(word);
          }
          items[n] = (int) word;
        }
        owed += part;
        device.send(items, 0, part, false);
      }
      device.poll();
    }

    @Override
    public void flush() {
      device.flush();
      if (!timed && owed != 0) {
        throw new DeviceException("the device gave no result for " + owed + " of the data");
      }
    }

    @Override
    public void shortResults(int[] words, int from, int count) {
      throw new DeviceException("the device gave a one-word result, which this core never does");
    }

    @Override
    public void fullResult(int[] words) {
      BocdResult result =
          new BocdResult(
              (int) BocdWords.MODEL.of(words, 0),
              (int) BocdWords.DATUM.of(words, 0),
              (int) BocdWords.RUN_LENGTH.of(words, 0),
              (int) BocdWords.SURPRISE.of(words, 0),
              (int) BocdWords.SUM.of(words, 0),
              BocdWords.SPREAD.of(words, 0));
      boolean possible =
          result.model() < sizes.models()
              && result.runLength() >= 1
              && result.runLength() <= sizes.cap();
      if (!possible || (!timed && --owed < 0)) {
        throw new DeviceException("the device gave a result that cannot be right: " + result);
      }
      listener.result(result);
    }
  }
}
