package tripwave.model.fusion;

/**
 * A combination rule on the two hypotheses "normal" and "changed", with no allocation. It gives the
 * same results as {@link tripwave.model.evidence.Rule}.
 */
public abstract sealed class Combiner permits DempsterCombiner, Pcr5Combiner {
  private final double enough;
  private int used;

  Combiner(double enough) {
    this.enough = enough;
  }

  /** Returns the combiner of a method that {@link Method#fusesEvidence}. */
  public static Combiner of(FusionSettings settings) {
    return switch (settings.method()) {
      case DEMPSTER -> new DempsterCombiner(settings.enoughEvidence());
      case PCR5 -> new Pcr5Combiner(settings.enoughEvidence());
      default ->
          throw new IllegalArgumentException(settings.method().label() + " combines no masses");
    };
  }

  /** Combines the sensors in order, until the PIC target is met, and returns ln(P1/P0). */
  public final double combine(SensorEvidence evidence) {
    return combine(evidence.normal, evidence.changed);
  }

  /** As above, from each sensor's masses of "normal" and "changed" over its mass of "either". */
  public final double combine(double[] normal, double[] changed) {
    clear();
    boolean mayStop = enough < Double.POSITIVE_INFINITY;
    int count = 0;
    for (int sensor = 0; sensor < normal.length; sensor++) {
      if (normal[sensor] > 0 || changed[sensor] > 0) {
        add(normal[sensor], changed[sensor]);
        if (++count >= 2 && mayStop && Math.abs(logRatio()) > enough) {
          break;
        }
      }
    }
    used = count;
    return logRatio();
  }

  /** Returns how many sensors the latest result took: with a PIC target, the paper's n*. */
  public final int sensorsUsed() {
    return used;
  }

  /** Returns the paper's n+ for the same PIC target. */
  public final int sensorsNeededWithoutDoubt(SensorEvidence evidence) {
    return evidence.sensorsNeededWithoutDoubt(enough);
  }

  /** Returns the belief in a change. */
  public abstract double belief();

  /** Returns the plausibility of a change. */
  public abstract double plausibility();

  abstract void clear();

  abstract void add(double normal, double changed);

  abstract double logRatio();
}
