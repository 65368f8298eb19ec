package tripwave.analysis.internal;

import java.util.List;
import java.util.function.Supplier;
import tripwave.analysis.Listener;

/** A piece of work, which tells the session's listeners each time it advances. */
public final class Progress implements Listener.Work {
  private final List<Listener> listeners;
  private final String task;
  private final String unit;
  private final long total;
  private Supplier<String> status = () -> "";
  private long done;

  Progress(List<Listener> listeners, String task, long total, String unit) {
    this.listeners = listeners;
    this.task = task;
    this.total = total;
    this.unit = unit;
  }

  /** Sets where {@link #status} comes from. */
  public Progress withStatus(Supplier<String> source) {
    status = source;
    return this;
  }

  /** Counts some more as done. */
  public void advance(long count) {
    done += count;
    for (int n = 0; n < listeners.size(); n++) {
      listeners.get(n).progress(this);
    }
  }

  @Override
  public String task() {
    return task;
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public long done() {
    return done;
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public String status() {
    return status.get();
  }
}
