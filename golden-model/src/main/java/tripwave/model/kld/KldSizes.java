package tripwave.model.kld;

import tripwave.model.SettingException;

/**
 * What is fixed when a KLD core is generated.
 *
 * @param sampleBits bits in each of I and Q
 * @param maxBins the most bins
 * @param maxWindow the longest window, in decimated samples
 * @param maxPeriod the longest period, in decimated samples
 */
public record KldSizes(int sampleBits, int maxBins, int maxWindow, int maxPeriod) {
  /** The core that {@code generate kld} writes and the simulators run. */
  public static final KldSizes DEFAULT = new KldSizes(16, 16, 4096, 65_536);

  /** The limits of the bit-true model, and of the generator. */
  public static final KldSizes LARGEST = new KldSizes(16, 64, 16_384, 1 << 24);

  /** Validates the sizes. */
  public KldSizes {
    SettingException.requireWithin("sample bits", sampleBits, 8, 16);
    SettingException.requireWithin("bins", maxBins, 4, 64);
    SettingException.requireWithin("the longest window", maxWindow, 2, 16_384);
    SettingException.requireWithin("the longest period", maxPeriod, 2, 1 << 24);
  }

  /** Throws an {@link IllegalArgumentException} naming the setting that this core cannot hold. */
  public void requireRoomFor(KldSettings settings) {
    requireRoom("period", settings.period(), maxPeriod);
    requireRoom("window", settings.window(), maxWindow);
    requireRoom("bin count", settings.binning().bins(), maxBins);
  }

  /** Returns the largest sum that the core's thresholds can hold. No window's sum exceeds it. */
  public int neverSum() {
    long most = (2L * maxWindow + maxBins) * KldTables.log(maxWindow);
    return (int) (2 * Long.highestOneBit(most) - 1);
  }

  private static void requireRoom(String name, int value, int most) {
    if (value > most) {
      throw new SettingException(
          "a " + name + " of " + value + " is beyond the core's memory, which holds " + most);
    }
  }
}
