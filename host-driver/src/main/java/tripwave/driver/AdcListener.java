package tripwave.driver;

import tripwave.protocol.MonitorResult.Reducer;

/** Hears a core's converter. A position counts the samples that the core has taken in this run. */
public interface AdcListener {
  /**
   * How the converter is doing. The counts are since the run began.
   *
   * @param origin the low 32 bits of how many samples it had given before the run
   * @param ignored triggers that found the ring busy
   * @param sending whether a frozen ring is on its way
   */
  record Status(
      long position, int origin, long clipped, long ignored, boolean stopped, boolean sending) {}

  /** What froze the ring. */
  enum Cause {
    /** The core's alarm rose. */
    ALARM,
    /** The pin {@code trigger_in} rose. */
    PIN,
    /** The host asked. */
    HOST
  }

  /** Takes a status. One comes first in each run. */
  void status(Status status);

  /** Says that samples were lost, at places from {@code first} to {@code last}. */
  void gap(long first, long last, long samples);

  /** Says that the link had no room for some of a reducer's results. */
  void dropped(Reducer reducer, long first, long last, long results);

  /** Takes a frozen ring as interleaved I and Q, in an array that is reused. */
  void ring(long start, long trigger, Cause cause, short[] iq);
}
