package tripwave.model.auto.reducers;

/**
 * Hides a spectrum reducer's first rows. A recording's start is fed to the reducer twice, so that
 * its baselines are settled for the very first sample.
 */
public record WarmUp(int rows, SpectrumListener listener) implements SpectrumListener {
  /** Returns how many of a recording's first samples to feed beforehand, given how many it has. */
  public static int samplesOf(long available) {
    return (int) Math.min(SpectrumRules.WARM_UP_ROWS, available / SpectrumRules.ROW)
        * SpectrumRules.ROW;
  }

  @Override
  public void exceedance(Exceedance one) {
    if (one.row() >= rows) {
      listener.exceedance(
          new Exceedance(one.row() - rows, one.average(), one.bin(), one.value(), one.usual()));
    }
  }

  @Override
  public void loudBand(LoudBand band) {
    if (band.row() >= rows) {
      listener.loudBand(new LoudBand(band.row() - rows, band.low(), band.high(), band.level()));
    }
  }

  @Override
  public void rowsDone(long done) {
    listener.rowsDone(Math.max(0, done - rows));
  }
}
