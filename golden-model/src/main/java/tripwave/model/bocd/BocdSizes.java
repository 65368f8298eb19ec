package tripwave.model.bocd;

import tripwave.model.SettingException;

/**
 * What is fixed when a BOCD core is generated.
 *
 * @param cap the longest run length that is told apart
 * @param models how many independent series share the core
 * @param dataBits bits in a datum, which is unsigned
 * @param timer whether an interval timer stands in front, for half as many sub-bands as models
 */
public record BocdSizes(int cap, int models, int dataBits, boolean timer) {
  /** The smallest cap. */
  public static final int MIN_CAP = 16;

  /** The largest cap. */
  public static final int MAX_CAP = 256;

  /** The most models. */
  public static final int MAX_MODELS = 128;

  /** The core that {@code generate bocd} writes. */
  public static final BocdSizes DEFAULT = new BocdSizes(64, 8, 16, false);

  /** Validates the sizes. */
  public BocdSizes {
    SettingException.requireWithin("the cap", cap, MIN_CAP, MAX_CAP);
    SettingException.requireWithin("models", models, 1, MAX_MODELS);
    SettingException.requireWithin("data bits", dataBits, 8, 16);
    if (timer && models % 2 != 0) {
      throw new SettingException(
          "the interval timer needs two models for each sub-band, got " + models + " models");
    }
  }

  /** Returns the largest datum. Longer intervals count as this long. */
  public int maxDatum() {
    return (1 << dataBits) - 1;
  }

  /** Returns how many sub-bands the interval timer watches. */
  public int bands() {
    return timer ? models / 2 : 0;
  }

  /** Returns the largest noise floor, in twelfths of a squared count. */
  public long maxFloorTwelfths() {
    return (1L << (2 * dataBits)) - 1;
  }

  /** Throws an {@link IllegalArgumentException} naming the setting that this core cannot hold. */
  public void requireRoomFor(BocdSettings settings) {
    if (settings.timed() && !timer) {
      throw new SettingException("the core has no interval timer");
    }
    if (settings.floorTwelfths() > maxFloorTwelfths()) {
      throw new SettingException(
          "a noise floor of " + settings.noiseFloor() + " is beyond " + dataBits + "-bit data");
    }
  }

  /**
   * Throws unless this core has the model that a {@link BocdDetector#word} names, and its datum
   * fits.
   */
  public void requireRoomFor(long word) {
    SettingException.requireWithin(
        "a model's number", word >> BocdDetector.MODEL_SHIFT, 0, models - 1);
    SettingException.requireWithin("a datum", (char) word, 0, maxDatum());
  }
}
