package tripwave.model.kld;

/**
 * Receives a detector's output, on the thread that feeds it. Positions count decimated samples. The
 * trace up to and including a position comes before an alarm or an event's end at that position.
 */
public interface KldListener {
  /** Returns whether to call {@link #trace}. Asked once; a trace loads the link to a device. */
  default boolean wantsTrace() {
    return false;
  }

  /**
   * Takes {@code count} integer sums, from {@code sums[from]} on, the first of them at {@code
   * position}. The array is reused after the call.
   */
  default void trace(long position, int[] sums, int from, int count) {}

  /** Called as an event starts. */
  default void alarm(long start) {}

  /** Called as an event ends. */
  void event(KldEvent event);
}
