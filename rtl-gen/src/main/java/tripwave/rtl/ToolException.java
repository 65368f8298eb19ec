package tripwave.rtl;

/**
 * An outside tool is missing or failed. The message gives the cause, and the way out or the log.
 */
public final class ToolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message for the user. */
  public ToolException(String message) {
    super(message);
  }

  /** Makes an exception with a message for the user. */
  public ToolException(String message, Throwable cause) {
    super(message, cause);
  }
}
