package tripwave.model.predict;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import tripwave.model.SettingException;

/**
 * Runs every {@link Method} side by side on busy/idle words. A decision uses only the steps up to
 * its own, and is scored against the state one latency later.
 */
public final class SenseAndPredict {
  /** Sees each step once the methods' decisions for it are known. */
  @FunctionalInterface
  public interface Observer {
    /** Takes the busy sub-bands, and those that each method, by index, had chosen to send in. */
    void step(long step, long busy, long[] sent);
  }

  private static final int BLOCK = 8192;

  private final List<SubBand> bands;
  private final IntervalTracker tracker;
  private final Observer observer;
  private final long[] words = new long[BLOCK];
  private final long[] sent = new long[Method.values().length];

  private int waiting;
  private long steps;

  /** Watches sub-bands through a tracker whose models have this cap. */
  public SenseAndPredict(
      int bands, int cap, PredictSettings settings, IntervalTracker tracker, Observer observer) {
    SettingException.requireWithin("sub-bands", bands, 1, Long.SIZE);
    this.bands = IntStream.range(0, bands).mapToObj(b -> new SubBand(b, cap, settings)).toList();
    this.tracker = tracker;
    this.observer = observer;
  }

  /** Takes a step, with a bit set for each busy sub-band. Steps are worked on in blocks. */
  public void accept(long word) {
    words[waiting++] = word & (-1L >>> (Long.SIZE - bands.size()));
    if (waiting == BLOCK) {
      flush();
    }
  }

  /** Brings the scores and the observer up to date. */
  public void flush() {
    Iterator<IntervalEstimate> ended = tracker.track(words, waiting).iterator();
    for (int i = 0; i < waiting; i++) {
      Arrays.fill(sent, 0);
      for (int band = 0; band < bands.size(); band++) {
        long senders = bands.get(band).step((words[i] >>> band & 1) != 0, ended);
        for (int method = 0; method < sent.length; method++) {
          sent[method] |= (senders >> method & 1) << band;
        }
      }
      observer.step(steps++, words[i], sent);
    }
    waiting = 0;
  }

  /** Returns how many steps have been flushed. */
  public long steps() {
    return steps;
  }

  /** Returns the sub-bands, by their bit in a word. */
  public List<SubBand> bands() {
    return bands;
  }

  /** Returns a method's score over all sub-bands. */
  public Score score(Method method) {
    return bands.stream().map(band -> band.score(method)).reduce(new Score(0, 0, 0), Score::plus);
  }
}
