package bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import tripwave.driver.Device;
import tripwave.driver.DeviceException;
import tripwave.driver.KldDevice;
import tripwave.driver.Links;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.Binning;

/** Finds a 20 dB step in noise with the model and, given a link, with the board behind it. */
public final class DriverBench {
  private static final int SAMPLES = 4000;
  private static final int STEP_AT = 3000;

  // Period, window, decimation, eight bins from -45 to 0 dBFS, threshold, release.
  private static final KldSettings SETTINGS =
      new KldSettings(400, 200, 1, Binning.between(8, -45, 0), 0.5, 0.25);

  private DriverBench() {}

  public static void main(String[] args) {
    if (args.length == 0) {
      find("The model", listener -> new FixedKld(16, SETTINGS, listener));
      System.out.println("To try a board too, give its link: " + Links.FORMS);
      return;
    }
    try (Device device = Device.open(Links.open(args[0]))) {
      KldDevice board = new KldDevice(device);
      int bits = board.sizes().sampleBits();
      List<KldEvent> right = find("The model", listener -> new FixedKld(bits, SETTINGS, listener));
      if (!find("The board", listener -> board.start(SETTINGS, listener)).equals(right)) {
        throw new DeviceException("They differ.");
      }
      System.out.println("They agree.");
    } catch (DeviceException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The model and a board are the same kind of detector, so one method drives both. */
  private static List<KldEvent> find(String who, Function<KldListener, KldDetector> start) {
    short[] iq = new short[2 * SAMPLES];
    Random noise = new Random(1);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) (noise.nextGaussian() * (n < 2 * STEP_AT ? 700 : 7000));
    }
    List<KldEvent> events = new ArrayList<>();
    KldDetector detector = start.apply(events::add);
    detector.accept(iq, 0, SAMPLES);
    detector.finish();
    for (KldEvent event : events) {
      System.out.println(
          who + " finds an event from sample " + event.start() + " to " + event.end());
    }
    return events;
  }
}
