package tripwave.model.kld;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;
import tripwave.model.level.LevelMeter;

/** The bit-true model of the KLD core, from I/Q words to trace and events. */
public final class FixedKld implements KldDetector {
  /** The most samples that a core takes on one clock. */
  public static final int MOST_LANES = 16;

  private static final int BLOCK = SumBound.CHUNK;

  /** Where the bound keeps failing, it is tried only once in so many steps. */
  private static final int LONGEST_PAUSE = 16;

  private final KldSettings settings;
  private final int lanes;
  private final LevelMeter meter;
  private final RunningSum runningSum;
  private final SumSink sink;
  private final @Nullable SumBound bound;
  private final int[] sums = new int[BLOCK];

  /** A ring of the last period plus window of bins, with room for one more block. */
  private final short[] history;

  private int head;
  private int toDrop;
  private long position;
  private int failures;

  /** Models a core whose I and Q words have {@code sampleBits} bits. */
  public FixedKld(int sampleBits, KldSettings settings, KldListener listener) {
    this(sampleBits, 1, settings, listener);
  }

  /**
   * Models a core that takes {@code lanes} samples on each clock. It judges the sum at the last
   * sample of each such group, and the positions that it reports count groups.
   */
  public FixedKld(int sampleBits, int lanes, KldSettings settings, KldListener listener) {
    this(sampleBits, lanes, settings, new Hysteresis(settings, listener), !listener.wantsTrace());
  }

  FixedKld(int sampleBits, int lanes, KldSettings settings, SumSink sink, boolean maySkip) {
    SettingException.requireWithin("lanes", lanes, 1, MOST_LANES);
    this.lanes = lanes;
    this.settings = settings;
    this.meter = LevelMeter.bins(sampleBits, settings.binning());
    this.runningSum = new RunningSum(settings.binning().bins(), settings.window());
    this.sink = sink;
    this.bound =
        maySkip && lanes == 1 && settings.binning().bins() <= SumBound.MOST_BINS
            ? new SumBound(settings)
            : null;
    this.history = new short[settings.period() + settings.window() + BLOCK];
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int stride = settings.decimation();
    int next = first + toDrop;
    int end = first + count;
    while (next < end) {
      int kept =
          advance(
              iq, next, Math.min(BLOCK - (int) (position % BLOCK), (end - next - 1) / stride + 1));
      next += kept * stride;
    }
    toDrop = next - end;
  }

  @Override
  public void flush() {}

  @Override
  public void finish() {
    if (sink instanceof Hysteresis hysteresis) {
      hysteresis.close(position / lanes);
    }
  }

  /** Takes up to {@code most} kept samples, stopping where a tap of the ring would wrap. */
  private int advance(short[] iq, int first, int most) {
    int testOut = behind(settings.window());
    int refIn = behind(settings.period());
    int refOut = behind(settings.period() + settings.window());
    int furthest = Math.max(Math.max(head, testOut), Math.max(refIn, refOut));
    int count = Math.min(most, history.length - furthest);

    meter.measure(iq, first, settings.decimation(), count, history, head);
    if (bound != null) {
      bound.count(history, head, count, position);
    }
    for (int done = 0; done < count; ) {
      int part = count - done;
      if (bound != null) {
        int into = (int) position & (bound.step - 1);
        boolean tried =
            into == 0
                && part >= bound.step
                && position > settings.firstIndex()
                && !sink.wantsEverySum();
        if (tried && runningSum.skip(bound, position / bound.step)) {
          failures = 0;
          position += bound.step;
          done += bound.step;
          continue;
        }
        failures = Math.min(4 * LONGEST_PAUSE, failures + 1);
        part = Math.min(part, (1 + failures / 4) * bound.step - into);
      }
      runningSum.slide(
          history, head + done, testOut + done, refIn + done, refOut + done, part, sums);
      long origin = position / lanes;
      int unfilled = (int) Math.max(0, settings.firstIndex() / lanes - origin);
      sink.accept(origin, sums, unfilled, lanes == 1 ? part : keepLastOfEachGroup(part));
      position += part;
      done += part;
    }
    head = (head + count) % history.length;
    return count;
  }

  private int keepLastOfEachGroup(int count) {
    int kept = 0;
    for (int n = lanes - 1 - (int) (position % lanes); n < count; n += lanes) {
      sums[kept++] = sums[n];
    }
    return kept;
  }

  private int behind(int distance) {
    return Math.floorMod(head - distance, history.length);
  }
}
