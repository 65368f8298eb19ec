package tripwave.rtl.internal.board;

/**
 * How much time the worst of a bus's pins has to spare, in one of its checks.
 *
 * @param check {@code input setup}, {@code input hold}, {@code output setup} or {@code output hold}
 * @param pin the port with the least to spare
 * @param nanoseconds the margin, which is negative if the check fails
 */
public record PinMargin(String check, String pin, double nanoseconds) {
  /** Returns whether the check passes. */
  public boolean isMet() {
    return nanoseconds >= 0;
  }
}
