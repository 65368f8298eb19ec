package tripwave.model.ica;

import tripwave.model.SettingException;

/**
 * What is fixed when an ICA core is generated.
 *
 * @param sampleBits bits in each of I and Q
 * @param maxBins the most bins
 * @param countBits bits in each counter; counts are halved before their total needs the top one
 */
public record IcaSizes(int sampleBits, int maxBins, int countBits) {
  /** The core that {@code generate ica} writes and the simulators run. */
  public static final IcaSizes DEFAULT = new IcaSizes(16, 64, 30);

  /** The limits of the bit-true model, and of the generator. */
  public static final IcaSizes LARGEST = new IcaSizes(16, 1024, 30);

  /** Validates the sizes. */
  public IcaSizes {
    SettingException.requireWithin("sample bits", sampleBits, 8, 16);
    SettingException.requireWithin("bins", maxBins, 8, 1024);
    SettingException.requireWithin("count bits", countBits, 8, 30);
  }

  /** Returns log2 of the largest total at which counts can be halved. */
  public int maxSpanBits() {
    return countBits - 1;
  }

  /** Returns log2 of the total at which this core halves its counts under a rule. */
  public int spanBits(IcaRule rule) {
    return rule.memory() == IcaMemory.FORGETTING ? rule.spanBits() : maxSpanBits();
  }

  /** Throws an {@link IllegalArgumentException} naming the setting that this core cannot hold. */
  public void requireRoomFor(IcaSettings settings) {
    SettingException.requireWithin("this core's bins", settings.binning().bins(), 2, maxBins);
    long mostEvents = 1L << maxSpanBits();
    SettingException.requireWithin(
        "this core's memory span", 1L << spanBits(settings.rule()), 1, mostEvents);
    SettingException.requireWithin(
        "this core's training length", settings.training(), 0, mostEvents - 1);
  }
}
