package tripwave.model.bocd;

/** Receives a detector's results, in the order of their data, on the thread that feeds it. */
@FunctionalInterface
public interface BocdListener {
  /** Takes the result for one datum. */
  void result(BocdResult result);
}
