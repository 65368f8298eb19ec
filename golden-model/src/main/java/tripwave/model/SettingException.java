package tripwave.model;

/**
 * A setting that the caller chose cannot be used, alone or with this input. The message gives the
 * cause and, after a line break, may give the way out. It names a setting in backticks.
 *
 * <p>Any other {@link IllegalArgumentException} from tripwave means that a program broke a
 * contract.
 */
public final class SettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes the cause, and the way out on a second line. */
  public SettingException(String message) {
    super(message);
  }

  /** Throws unless the setting of this name is from {@code min} to {@code max}. */
  public static void requireWithin(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new SettingException(name + " must be from " + min + " to " + max + ", got " + value);
    }
  }
}
