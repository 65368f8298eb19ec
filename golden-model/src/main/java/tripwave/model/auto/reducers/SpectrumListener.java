package tripwave.model.auto.reducers;

/**
 * Receives the spectrum reducer's output, in the order of its rows. Within a row the order of the
 * calls does not matter.
 */
public interface SpectrumListener {
  /** Takes the peak of a run of bins that stand above their usual level. */
  void exceedance(Exceedance exceedance);

  /** Takes the band in which a row is far above the floor. A row has at most one. */
  void loudBand(LoudBand band);

  /** States that all has been said of the first {@code rows} rows. It may be called seldom. */
  void rowsDone(long rows);
}
