package tripwave.model.ica;

/**
 * Takes a fixed-point detector's output in order. Positions count events from 0, those of training
 * included, and information is in the words of {@link Information}.
 */
public interface IcaListener {
  /** Returns whether to call {@link #trace}. It is asked once. */
  default boolean wantsTrace() {
    return false;
  }

  /** Takes the information of {@code count} events, before any alarm or run that they cause. */
  default void trace(long position, int[] information, int from, int count) {}

  /** Says that the surprising events from {@code start} on have reached the run length. */
  default void alarm(long start) {}

  /** Takes a finished run, from its first event to before {@code end}, and its most information. */
  void run(long start, long end, int peak);
}
