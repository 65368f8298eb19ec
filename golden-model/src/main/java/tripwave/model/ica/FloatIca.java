package tripwave.model.ica;

import java.util.Arrays;

/** The paper's detector in floating point, on events of any kind. */
public final class FloatIca {
  /** Takes the runs that reach the run length. Positions count events from 0. */
  public interface Listener {
    /** Says that the surprising events from {@code start} on have reached the run length. */
    default void alarm(long start) {}

    /** Takes a finished run, up to before {@code end}, and its most information in bits. */
    void run(long start, long end, double peak);
  }

  private final Grid grid;
  private final IcaRule rule;
  private final Listener listener;
  private long[] counts;
  private long total;
  private long position;
  private long streak;
  private double peak;

  /** Starts from trained counts, one for each bin of {@code grid}. */
  public FloatIca(Grid grid, long[] counts, IcaRule rule, Listener listener) {
    Counts.requireValid(counts, grid.bins());
    this.grid = grid;
    this.rule = rule;
    this.listener = listener;
    this.counts = counts.clone();
    this.total = Arrays.stream(counts).sum();
    forgetIfFull();
  }

  /** Takes one event, and returns its information in bits. */
  public double accept(double event) {
    int bin = grid.binOf(event);
    if (rule.memory() != IcaMemory.FROZEN) {
      counts[bin]++;
      total++;
    }
    double information = Counts.information(counts[bin], total, grid.bins());
    forgetIfFull();

    if (information > rule.threshold()) {
      peak = Math.max(peak, information);
      if (++streak == rule.runLength()) {
        listener.alarm(position + 1 - streak);
      }
    } else {
      endFrame();
    }
    position++;
    return information;
  }

  /** Ends any run, as the end of a frame or of the input does. */
  public void endFrame() {
    if (streak >= rule.runLength()) {
      listener.run(position - streak, position, peak);
    }
    streak = 0;
    peak = 0;
  }

  private void forgetIfFull() {
    if (rule.memory() == IcaMemory.FORGETTING && total >> rule.spanBits() != 0) {
      counts = Counts.halvedBelow(counts, rule.spanBits());
      total = Arrays.stream(counts).sum();
    }
  }
}
