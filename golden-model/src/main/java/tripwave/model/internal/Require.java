package tripwave.model.internal;

import tripwave.model.SettingException;

/** Argument checks whose messages read well at a command line. */
public final class Require {
  private Require() {}

  /** Throws unless {@code min <= value <= max}. */
  public static void within(String name, long value, long min, long max) {
    SettingException.requireWithin(name, value, min, max);
  }

  /** Throws unless the value is finite and above zero. */
  public static void positive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new SettingException(name + " must be above 0, got " + value);
    }
  }
}
