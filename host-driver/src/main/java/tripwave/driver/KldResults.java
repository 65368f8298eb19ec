package tripwave.driver;

import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.protocol.KldResult;

/** Turns the KLD core's results into calls on a listener. */
final class KldResults implements ResultSink {
  private final KldListener listener;
  private final boolean traced;
  private final int[] oneSum = new int[1];
  private long nextTraced;
  private long sent;
  private long start;
  private boolean startWasLost;

  KldResults(long firstTraced, KldListener listener) {
    this.listener = listener;
    this.traced = listener.wantsTrace();
    this.nextTraced = firstTraced;
  }

  boolean isTraced() {
    return traced;
  }

  /** The core's position wraps, so it is read as the nearest one before this. */
  void expectUpTo(long samplesSent) {
    sent = samplesSent;
  }

  @Override
  public void shortResults(int[] words, int from, int count) {
    for (int n = from; n < from + count; n++) {
      words[n] = (int) KldResult.SUM.signedOf(words, n);
    }
    trace(words, from, count);
  }

  @Override
  public void fullResult(int[] words) {
    oneSum[0] = (int) KldResult.SUM.signedOf(words, 0);
    trace(oneSum, 0, 1);
    long position =
        KldResult.POSITION.unwrap(KldResult.POSITION.of(words, 0), sent - KldResult.POSITION.max());
    if (KldResult.ENDED.of(words, 0) != 0 && startWasLost) {
      startWasLost = false;
    } else if (KldResult.ENDED.of(words, 0) != 0) {
      endEvent(position, (int) KldResult.PEAK.of(words, 0), KldResult.PEAK_AGE.of(words, 0));
    } else {
      start = position;
      startWasLost = false;
      listener.alarm(position);
    }
  }

  /** Some results were dropped, so the next end may not be that of the last start. */
  void lose() {
    startWasLost = true;
  }

  void endEvent(long end, int peak, long peakAge) {
    long peakAt = end - 1 - peakAge;
    if (start < 0 || peakAt < start) {
      throw new DeviceException(
          "the device reported an event from " + start + " to " + end + " that peaks at " + peakAt);
    }
    listener.event(new KldEvent(start, end, peakAt, peak));
  }

  private void trace(int[] sums, int from, int count) {
    if (traced) {
      listener.trace(nextTraced, sums, from, count);
      nextTraced += count;
    }
  }
}
