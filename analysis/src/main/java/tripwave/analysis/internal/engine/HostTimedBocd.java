package tripwave.analysis.internal.engine;

import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.IntervalTimer;

/** Puts an interval timer on the host, in front of a core that has none. */
final class HostTimedBocd implements BocdDetector {
  private final BocdDetector core;
  private final IntervalTimer timer;
  private final long[] intervals = new long[1024];
  private int waiting;

  HostTimedBocd(BocdSizes sizes, BocdDetector core) {
    this.core = core;
    this.timer = new IntervalTimer(sizes.models() / 2, sizes.maxDatum(), this::add);
  }

  @Override
  public void accept(long[] words, int first, int count) {
    for (int n = first; n < first + count; n++) {
      timer.accept(words[n]);
    }
    send();
  }

  @Override
  public void flush() {
    core.flush();
  }

  private void add(int model, int length) {
    intervals[waiting++] = BocdDetector.word(model, length);
    if (waiting == intervals.length) {
      send();
    }
  }

  private void send() {
    core.accept(intervals, 0, waiting);
    waiting = 0;
  }
}
