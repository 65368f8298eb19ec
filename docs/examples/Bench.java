import java.util.Random;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.driver.Links;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.Binning;

/** Sends a board noise that grows by 20 dB at sample 3,000, and prints what the board finds. */
public class Bench {
  public static void main(String[] args) {
    short[] iq = new short[2 * 4000];
    Random noise = new Random(1);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) (noise.nextGaussian() * (n < 2 * 3000 ? 700 : 7000));
    }
    // Period, window, decimation, eight bins from -45 to 0 dBFS, threshold, release.
    KldSettings settings = new KldSettings(400, 200, 1, Binning.between(8, -45, 0), 0.5, 0.25);

    try (Device device = Device.open(Links.open(args[0]))) {
      KldDetector detector =
          new KldDevice(device)
              .start(
                  settings,
                  event ->
                      System.out.println(
                          "event from sample " + event.start() + " to " + event.end()));
      detector.accept(iq, 0, iq.length / 2);
      detector.finish();
    }
  }
}
