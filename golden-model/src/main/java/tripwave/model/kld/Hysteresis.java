package tripwave.model.kld;

/** Cuts a trace of integer sums into events, and passes both to a listener in order. */
final class Hysteresis implements SumSink {
  private final int threshold;
  private final int release;
  private final KldListener listener;
  private final boolean traced;
  private boolean active;
  private long start;
  private long peakAt;
  private int peak;

  Hysteresis(KldSettings settings, KldListener listener) {
    this.threshold = settings.sumOf(settings.threshold());
    this.release = settings.sumOf(settings.release());
    this.listener = listener;
    this.traced = listener.wantsTrace();
  }

  @Override
  public boolean wantsEverySum() {
    return traced || active;
  }

  @Override
  public void accept(long origin, int[] sums, int from, int to) {
    while (from < to) {
      int edge = active ? findEnd(origin, sums, from, to) : findStart(sums, from, to);
      int next = Math.min(edge + 1, to);
      if (traced) {
        listener.trace(origin + from, sums, from, next - from);
      }
      if (edge < to && active) {
        close(origin + edge);
      } else if (edge < to) {
        open(origin + edge, sums[edge]);
      }
      from = next;
    }
  }

  /** Ends the event that is open, if one is. */
  void close(long end) {
    if (active) {
      active = false;
      long reachablePeak = Math.max(peakAt, end - 1 - KldEvent.MAX_PEAK_AGE);
      listener.event(new KldEvent(start, end, reachablePeak, peak));
    }
  }

  private void open(long position, int sum) {
    active = true;
    start = position;
    peakAt = position;
    peak = sum;
    listener.alarm(position);
  }

  private int findStart(int[] sums, int from, int to) {
    int n = from;
    while (n < to && sums[n] <= threshold) {
      n++;
    }
    return n;
  }

  private int findEnd(long origin, int[] sums, int from, int to) {
    int n = from;
    for (; n < to && sums[n] > release; n++) {
      if (sums[n] > peak) {
        peak = sums[n];
        peakAt = origin + n;
      }
    }
    return n;
  }
}
