package tripwave.model.outliers;

/** How an outlier acts on the values from its position on. */
public enum OutlierKind {
  /** One value is off, and the next is back to normal. */
  ADDITIVE("AO"),
  /** A shock that fades as the process's own innovations do. */
  INNOVATIONAL("IO"),
  /** Every later value is moved. */
  LEVEL_SHIFT("LS"),
  /**
   * The series cannot tell: the outlier is the last value, or the model has no memory. It is
   * removed as an additive one.
   */
  UNKNOWN("unknown");

  private final String label;

  OutlierKind(String label) {
    this.label = label;
  }

  /** Returns the usual abbreviation. */
  public String label() {
    return label;
  }
}
