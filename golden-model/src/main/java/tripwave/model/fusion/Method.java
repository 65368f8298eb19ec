package tripwave.model.fusion;

/** The two fusion rules of Jafari et al., and their three baselines. */
public enum Method {
  /** Evidence from a window of each sensor, combined by Dempster's rule. */
  DEMPSTER("Dempster"),
  /** The same evidence, combined by PCR5 in the order of the sensors. */
  PCR5("PCR5"),
  /** The CUSUM of the first sensor's log-likelihood ratio. */
  LLR("LLR"),
  /** One CUSUM of the sum of all sensors' log-likelihood ratios. */
  NLLR("nLLR"),
  /** The sum of a CUSUM for each sensor. */
  SUMCUSUM("SumCUSUM");

  private final String label;

  Method(String label) {
    this.label = label;
  }

  /** Returns the name as the paper spells it. */
  public String label() {
    return label;
  }

  /** Tells whether this method combines masses. */
  public boolean fusesEvidence() {
    return this == DEMPSTER || this == PCR5;
  }
}
