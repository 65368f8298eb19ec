package tripwave.analysis;

/**
 * Hears a run as it goes, on the thread that runs it. Notes and warnings name a setting in
 * backticks.
 */
public interface Listener {
  /** A piece of work in hand. The same object is passed again as it advances. */
  interface Work {
    /** Returns what is being done, in a word or two. */
    String task();

    /** Returns what is counted, such as "samples". */
    String unit();

    /** Returns how many are done. */
    long done();

    /** Returns how many there are in all, or -1 if that is unknown. */
    long total();

    /** Returns how a board's link is doing, or "". */
    String status();
  }

  /** The settings are settled. */
  default void started(Setup setup) {}

  /** Something was found. */
  default void found(Finding finding) {}

  /** Something was learned or assumed. */
  default void note(String message) {}

  /** Something may spoil the result. */
  default void warning(String message) {}

  /** Work has advanced. This is called for every block or row, so it must be quick. */
  default void progress(Work work) {}

  /** The run is over, and its files are written. A run that fails throws instead. */
  default void finished(Result result) {}

  /** Tells the run to finish with what it has read. It is polled often, from any thread. */
  default boolean stopRequested() {
    return false;
  }
}
