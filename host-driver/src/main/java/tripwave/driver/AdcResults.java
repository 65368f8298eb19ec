package tripwave.driver;

import java.util.List;
import tripwave.protocol.AdcResult;
import tripwave.protocol.BitField;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.protocol.MonitorResult.Reducer;

/**
 * Takes a converter's results out of a core's, and passes the rest on. It counts items, as the core
 * does, and tells of samples.
 */
final class AdcResults implements ResultSink {
  /** The core is never this far ahead of its last status. */
  private static final long MOST_AHEAD = 1L << 31;

  private final MonitorResults reducers;
  private final boolean narrow;
  private final int lanes;
  private final int before;
  private final AdcListener listener;
  private final short[] ring;
  private int filled = -1;
  private long trigger;
  private AdcListener.Cause cause = AdcListener.Cause.HOST;
  private long position;
  private long clipped;
  private long ignored;
  private long lost;
  private long heard;

  AdcResults(
      MonitorResults reducers,
      int itemBytes,
      int lanes,
      int ringItems,
      int before,
      AdcListener listener) {
    this.reducers = reducers;
    this.narrow = itemBytes == 2 * lanes;
    this.lanes = lanes;
    this.before = before;
    this.listener = listener;
    this.ring = new short[2 * lanes * ringItems];
    reducers.expectUpTo(MOST_AHEAD);
  }

  long heard() {
    return heard;
  }

  @Override
  public void shortResults(int[] words, int from, int count) {
    heard++;
    reducers.shortResults(words, from, count);
  }

  @Override
  public void fullResult(int[] words) {
    heard++;
    long kind = MonitorResult.KIND.of(words, 0);
    if (kind == Kind.STATUS.code()) {
      status(words);
    } else if (kind == Kind.GAP.code()) {
      long total = AdcResult.LOST.unwrap(AdcResult.LOST.of(words, 0), lost);
      listener.gap(
          near(AdcResult.POSITION, words), near(AdcResult.LATEST, words), lanes * (total - lost));
      lost = total;
    } else if (kind == Kind.RING.code()) {
      ring(words);
    } else if (kind == Kind.LOSS.code()) {
      dropped(words);
    } else {
      reducers.fullResult(words);
    }
  }

  private void status(int[] words) {
    position = AdcResult.POSITION.unwrap(AdcResult.POSITION.of(words, 0), position);
    clipped = AdcResult.CLIPPED.unwrap(AdcResult.CLIPPED.of(words, 0), clipped);
    ignored = AdcResult.IGNORED.unwrap(AdcResult.IGNORED.of(words, 0), ignored);
    reducers.expectUpTo(position + MOST_AHEAD);
    listener.status(
        new AdcListener.Status(
            lanes * position,
            lanes * (int) AdcResult.ORIGIN.of(words, 0),
            clipped,
            ignored,
            AdcResult.STOPPED.of(words, 0) != 0,
            AdcResult.SENDING.of(words, 0) != 0));
  }

  private void dropped(int[] words) {
    for (Reducer reducer : Reducer.values()) {
      if (reducer.code() == MonitorResult.REDUCER.of(words, 0)) {
        if (reducer == Reducer.DIVERGENCE) {
          reducers.loseDivergence();
        }
        listener.dropped(
            reducer,
            near(MonitorResult.FROM, words),
            near(MonitorResult.TO, words),
            MonitorResult.COUNT.of(words, 0));
      }
    }
  }

  private void ring(int[] words) {
    if (AdcResult.HEAD.of(words, 0) != 0) {
      trigger = near(AdcResult.POSITION, words);
      cause =
          List.of(AdcListener.Cause.values())
              .get(Math.min(2, Long.numberOfTrailingZeros(AdcResult.CAUSE.of(words, 0))));
      filled = 0;
      return;
    } else if (filled < 0) {
      throw new DeviceException("the device gave samples of a ring with no trigger");
    }
    long items =
        AdcResult.ITEMS_HIGH.of(words, 0) << Integer.SIZE | AdcResult.ITEMS_LOW.of(words, 0);
    int partBits = narrow ? Byte.SIZE : Short.SIZE;
    for (int low = 0; low < Long.SIZE; low += partBits) {
      ring[filled++] = (short) (items >>> low << (Short.SIZE - partBits));
    }
    if (filled == ring.length) {
      filled = -1;
      listener.ring(trigger - (long) lanes * before, trigger, cause, ring);
    }
  }

  /**
   * Returns the first sample of the item with these low bits that is nearest to the last status.
   */
  private long near(BitField field, int[] words) {
    return lanes * (position + (int) (field.of(words, 0) - position));
  }
}
