package tripwave.driver;

import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaSettings;
import tripwave.protocol.IcaResult;

/** Turns the ICA core's results into calls on a listener. */
final class IcaResults implements ResultSink {
  private static final long NONE = -1;

  private final IcaListener listener;
  private final boolean traced;
  private final int runLength;
  private final int[] oneWord = new int[1];
  private long nextTraced;
  private long sent;
  private long start = NONE;

  IcaResults(IcaSettings settings, IcaListener listener) {
    this.listener = listener;
    this.traced = listener.wantsTrace();
    this.runLength = settings.rule().runLength();
    this.nextTraced = settings.training();
  }

  boolean isTraced() {
    return traced;
  }

  /** The core's position wraps, so it is read as the nearest one before this. */
  void expectUpTo(long eventsSent) {
    sent = eventsSent;
  }

  @Override
  public void shortResults(int[] words, int from, int count) {
    if (traced) {
      for (int n = from; n < from + count; n++) {
        words[n] = IcaResult.INFORMATION.of(words[n]);
      }
      listener.trace(nextTraced, words, from, count);
      nextTraced += count;
    }
  }

  @Override
  public void fullResult(int[] words) {
    int flags = words[0];
    oneWord[0] = flags;
    shortResults(oneWord, 0, 1);
    long position =
        IcaResult.POSITION.unwrap(IcaResult.POSITION.of(words, 0), sent - IcaResult.POSITION.max());
    if (IcaResult.BEGINS.of(flags) != 0) {
      start = position + 1 - runLength;
      listener.alarm(start);
    }
    if (IcaResult.ENDS.of(flags) != 0) {
      endRun(position + IcaResult.ALARM.of(flags), IcaResult.PEAK.of(flags));
    }
  }

  void endRun(long end, int peak) {
    if (start < 0 || end < start + runLength) {
      throw new DeviceException("the device ended a run at event " + end + " that it never began");
    }
    listener.run(start, end, peak);
    start = NONE;
  }
}
