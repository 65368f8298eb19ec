package tripwave.model.internal;

import tripwave.model.SettingException;

/** Argument checks whose messages read well at a command line. */
public final class Require {
  private Require() {}

  /** Throws unless the value is finite and above zero. */
  public static void positive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new SettingException(name + " must be above 0, got " + value);
    }
  }
}
