package tripwave.model.level;

import tripwave.model.SettingException;

/**
 * Bins that are equal in log power: {@code bin = clamp((level - offset) * scale >> 12, 0, bins -
 * 1)}. Levels are those of {@link LevelMeter}.
 *
 * @param bins how many bins there are
 * @param offset the level at which bin 0 starts
 * @param scale bins per level step, with {@link #SCALE_BITS} fraction bits
 */
public record Binning(int bins, int offset, int scale) {
  /** Bits in {@link #scale}, all of them fraction. */
  public static final int SCALE_BITS = 12;

  /** Validates the fields. */
  public Binning {
    SettingException.requireWithin("bins", bins, 2, 1024);
    SettingException.requireWithin("bin offset", offset, 0, LevelMeter.LEVELS - 1);
    SettingException.requireWithin("bin scale", scale, 1, (1 << SCALE_BITS) - 1);
  }

  /** Returns the binning that comes nearest to spanning two powers, in dB of full scale. */
  public static Binning between(int bins, double lowDb, double highDb) {
    if (!(lowDb < highDb)) {
      throw new SettingException(
          "the bin range must rise, got " + lowDb + " dB to " + highDb + " dB");
    }
    long offset = clamp(Math.round(LevelMeter.levelOf(lowDb)), 0, LevelMeter.LEVELS - 1);
    double steps = Math.max(1, LevelMeter.levelOf(highDb) - (double) offset);
    long scale = clamp(Math.round(bins / steps * (1 << SCALE_BITS)), 1, (1 << SCALE_BITS) - 1);
    return new Binning(bins, (int) offset, (int) scale);
  }

  /** Returns the bin of a level. Levels outside the range fall in the end bins. */
  public int binOf(int level) {
    return (int) clamp(((level - offset) * scale) >> SCALE_BITS, 0, bins - 1);
  }

  /** Returns the lower edge of a bin in dB of full scale. One past the last bin is allowed. */
  public double edgeDb(int bin) {
    return LevelMeter.decibelsOf(offset + (double) bin * (1 << SCALE_BITS) / scale);
  }

  private static long clamp(long value, long min, long max) {
    return Math.max(min, Math.min(max, value));
  }
}
