package tripwave.driver;

import org.jspecify.annotations.Nullable;

/** A device or its link failed. What was delivered before it is right. */
public final class DeviceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long firstAffected;
  private final long endAffected;

  /** Makes an exception for a failure that touched no input. */
  public DeviceException(String message) {
    this(message, null);
  }

  /** Makes an exception for a failure that touched no input. */
  public DeviceException(String message, @Nullable Throwable cause) {
    this(message, cause, 0, 0);
  }

  DeviceException(String message, @Nullable Throwable cause, long firstAffected, long endAffected) {
    super(message, cause);
    this.firstAffected = firstAffected;
    this.endAffected = endAffected;
  }

  /** Returns the first input sample whose results may be missing. */
  public long firstAffected() {
    return firstAffected;
  }

  /** Returns the end, exclusive, of the input samples whose results may be missing. */
  public long endAffected() {
    return endAffected;
  }
}
