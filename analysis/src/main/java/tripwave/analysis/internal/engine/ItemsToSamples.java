package tripwave.analysis.internal.engine;

import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;

/**
 * Turns what a core with lanes says of items into the same of samples. An item's sum stands for
 * each of its samples.
 */
public final class ItemsToSamples implements KldListener {
  private final int lanes;
  private final long firstSample;
  private final KldListener next;
  private final int[] repeated = new int[4096];

  public ItemsToSamples(int lanes, KldSettings settings, KldListener next) {
    this.lanes = lanes;
    this.firstSample = settings.firstIndex();
    this.next = next;
  }

  @Override
  public boolean wantsTrace() {
    return next.wantsTrace();
  }

  @Override
  public void trace(long position, int[] sums, int from, int count) {
    for (int done = 0; done < count; done += repeated.length / lanes) {
      int samples = Math.min(repeated.length, (count - done) * lanes);
      for (int n = 0; n < samples; n++) {
        repeated[n] = sums[from + done + n / lanes];
      }
      long start = (position + done) * lanes;
      int early = (int) Math.max(0, firstSample - start);
      next.trace(start + early, repeated, early, samples - early);
    }
  }

  @Override
  public void alarm(long start) {
    next.alarm(firstOf(start));
  }

  @Override
  public void event(KldEvent event) {
    next.event(
        new KldEvent(
            firstOf(event.start()), event.end() * lanes, firstOf(event.peakAt()), event.peak()));
  }

  private long firstOf(long item) {
    return Math.max(firstSample, item * lanes);
  }
}
