package tripwave.model.auto.reducers;

/**
 * Hides what a spectrum reducer says before its baselines have settled. That is for samples that
 * cannot be given twice, as {@link WarmUp} needs.
 */
public record Unsettled(SpectrumListener listener) implements SpectrumListener {
  @Override
  public void exceedance(Exceedance one) {
    if (one.row() >= SpectrumRules.WARM_UP_ROWS) {
      listener.exceedance(one);
    }
  }

  @Override
  public void loudBand(LoudBand band) {
    if (band.row() >= SpectrumRules.SETTLING_ROWS) {
      listener.loudBand(band);
    }
  }

  @Override
  public void rowsDone(long rows) {
    listener.rowsDone(rows);
  }
}
