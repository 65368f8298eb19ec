package tripwave.analysis;

import java.nio.file.Path;

/**
 * An analysis whose detector has a core, and so can move to a simulator or a board.
 *
 * @param <A> the analysis itself
 */
public abstract class CoreAnalysis<A extends CoreAnalysis<A>> extends Analysis<A> {
  CoreAnalysis() {}

  /** Chooses where the detector runs. */
  public A on(Engine engine) {
    return with(() -> request.engine = engine);
  }

  /** Compares every output word with the bit-true model's; see {@link MismatchException}. */
  public A verify(boolean verify) {
    return with(() -> request.verify = verify);
  }

  /** Has a simulator run a core with this many lanes. */
  public A lanes(int count) {
    return with(() -> request.lanes = count);
  }

  /** Has a simulator run the core that was generated into a folder, at its sizes. */
  public A core(Path folder) {
    return with(() -> request.core = folder);
  }

  /** Writes the detector's statistic at every step to a CSV file. */
  public A trace(Path file) {
    return with(() -> request.outputs.put("trace", file));
  }
}
