package tripwave.model.ica;

import java.util.Objects;
import tripwave.model.level.LevelMeter;

/** The bit-true information detector. A core of the same sizes gives the same words. */
public final class FixedIca implements IcaDetector {
  private static final int BLOCK = 1024;

  private final IcaSettings settings;
  private final IcaListener listener;
  private final boolean traced;
  private final int spanBits;
  private final LevelMeter meter;
  private final short[] binOfWord = new short[IcaSettings.WORDS];
  private final FixedCounter counter;
  private final short[] bins = new short[BLOCK];
  private final int[] information = new int[BLOCK];
  private int threshold;
  private long position;

  /** Surprising events in a row so far, and the most information among them. */
  private long streak;

  private int peak;

  /** How many events of the block the trace has had. */
  private int told;

  /** Starts with empty counts. */
  public FixedIca(IcaSizes sizes, IcaSettings settings, IcaListener listener) {
    sizes.requireRoomFor(settings);
    this.settings = settings;
    this.listener = listener;
    this.traced = listener.wantsTrace();
    this.spanBits = sizes.spanBits(settings.rule());
    this.meter = LevelMeter.bins(sizes.sampleBits(), settings.binning());
    this.counter = new FixedCounter(settings.binning().bins(), spanBits);
    this.threshold = Information.wordOf(settings.rule().threshold());
    for (int word = 0; word < binOfWord.length; word++) {
      binOfWord[word] = (short) settings.binning().binOf(word);
    }
  }

  @Override
  public void accept(short[] items, int first, int count, boolean endsFrame) {
    boolean samples = settings.source() == IcaSettings.Source.SAMPLES;
    Objects.checkFromIndexSize(first, count, samples ? items.length / 2 : items.length);
    for (int done = 0; done < count; ) {
      long toTrain = settings.training() - position;
      int part = (int) Math.min(count - done, toTrain > 0 ? Math.min(toTrain, BLOCK) : BLOCK);
      if (samples) {
        meter.measure(items, first + done, 1, part, bins, 0);
      } else {
        binWords(items, first + done, part);
      }
      if (toTrain > 0 || settings.rule().memory() != IcaMemory.FROZEN) {
        counter.learn(bins, part, information);
      } else {
        counter.look(bins, part, information);
      }
      if (toTrain <= 0) {
        findRuns(part);
      }
      position += part;
      done += part;
    }
    if (endsFrame && count > 0) {
      endRun(position);
    }
  }

  @Override
  public void load(long[] counts) {
    Counts.requireValid(counts, settings.binning().bins());
    long[] fitting = Counts.halvedBelow(counts, spanBits);
    for (int bin = 0; bin < fitting.length; bin++) {
      counter.add(bin, (int) fitting[bin]);
    }
  }

  @Override
  public long[] counts() {
    return counter.counts();
  }

  @Override
  public void setThreshold(double bits) {
    threshold = Information.wordOf(Math.max(0, bits));
  }

  @Override
  public void flush() {}

  @Override
  public void finish() {
    endRun(position);
  }

  private void binWords(short[] words, int first, int count) {
    for (int n = 0; n < count; n++) {
      bins[n] = binOfWord[words[first + n] & (IcaSettings.WORDS - 1)];
    }
  }

  private void findRuns(int count) {
    told = 0;
    for (int n = nextOfNote(0, count); n < count; n = nextOfNote(n + 1, count)) {
      if (information[n] > threshold) {
        peak = Math.max(peak, information[n]);
        if (++streak == settings.rule().runLength()) {
          traceUpTo(n + 1);
          listener.alarm(position + n + 1 - streak);
        }
      } else {
        if (streak >= settings.rule().runLength()) {
          traceUpTo(n + 1);
        }
        endRun(position + n);
      }
    }
    traceUpTo(count);
  }

  /** Skips the ordinary events outside a streak, which are nearly all of them. */
  private int nextOfNote(int from, int count) {
    int n = from;
    if (streak == 0) {
      while (n < count && information[n] <= threshold) {
        n++;
      }
    }
    return n;
  }

  private void endRun(long end) {
    if (streak >= settings.rule().runLength()) {
      listener.run(end - streak, end, peak);
    }
    streak = 0;
    peak = 0;
  }

  private void traceUpTo(int end) {
    if (traced && end > told) {
      listener.trace(position + told, information, told, end - told);
      told = end;
    }
  }
}
