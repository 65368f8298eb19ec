package tripwave.model.auto.reducers;

/** The four averages over time and frequency that the spectrum reducer tests. */
public enum Average {
  /** The last four rows of one bin. */
  BRIEF_NARROW,
  /** The last four rows of four bins. */
  BRIEF_WIDE,
  /** One bin, fading over 32 rows. */
  SLOW_NARROW,
  /** Four bins, fading over 32 rows. */
  SLOW_WIDE;

  /** Returns how many neighbouring bins are summed. */
  public int bins() {
    return this == BRIEF_WIDE || this == SLOW_WIDE ? 4 : 1;
  }

  /** Returns whether it is one of the fading averages. */
  public boolean isSlow() {
    return this == SLOW_NARROW || this == SLOW_WIDE;
  }
}
