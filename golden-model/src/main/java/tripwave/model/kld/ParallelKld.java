package tripwave.model.kld;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import tripwave.model.SettingException;
import tripwave.model.internal.KeptSamples;
import tripwave.model.internal.Require;

/**
 * {@link FixedKld} on several threads, with the same output. A sum depends only on the last period
 * plus window of samples, so blocks that overlap by that much can be worked apart. The listener is
 * still called in order and on the feeding thread, but late: see {@link #heard}.
 */
public final class ParallelKld implements KldDetector {
  private final int sampleBits;
  private final KldSettings settings;
  private final KldSettings blockSettings;
  private final Hysteresis hysteresis;
  private final Executor executor;
  private final boolean traced;
  private final int threshold;
  private final int release;
  private final int overlap;
  private final int blockLength;
  private final int mostRunning;
  private final Queue<CompletableFuture<Block>> running = new ArrayDeque<>();
  private final Queue<Block> spare = new ArrayDeque<>();
  private Block filling;
  private int toDrop;
  private long heard;

  /**
   * Models a core whose I and Q words have {@code sampleBits} bits.
   *
   * @param blockLength the decimated samples of a block, not counting its overlap
   * @param blocks how many blocks may be with the executor at once
   */
  public ParallelKld(
      int sampleBits,
      KldSettings settings,
      KldListener listener,
      Executor executor,
      int blockLength,
      int blocks) {
    SettingException.requireWithin("the block length", blockLength, 1, 1 << 28);
    Require.positive("blocks", blocks);
    this.sampleBits = sampleBits;
    this.settings = settings;
    // A block holds only kept samples.
    this.blockSettings =
        new KldSettings(
            settings.period(),
            settings.window(),
            1,
            settings.binning(),
            settings.threshold(),
            settings.release());
    this.hysteresis = new Hysteresis(settings, listener);
    this.executor = executor;
    this.traced = listener.wantsTrace();
    this.threshold = settings.sumOf(settings.threshold());
    this.release = settings.sumOf(settings.release());
    this.overlap = (int) settings.firstIndex();
    this.blockLength = blockLength;
    this.mostRunning = blocks;
    this.filling = new Block();
  }

  /** Returns the decimated position before which the listener has heard everything. */
  public long heard() {
    return heard;
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int stride = settings.decimation();
    int next = first + toDrop;
    int end = first + count;
    while (next < end) {
      int kept = Math.min(filling.room(), (end - next - 1) / stride + 1);
      filling.append(iq, next, stride, kept);
      next += kept * stride;
      if (filling.room() == 0) {
        submit();
      }
    }
    toDrop = next - end;
  }

  @Override
  public void flush() {
    if (filling.length > overlap) {
      submit();
    }
    while (!running.isEmpty()) {
      deliver();
    }
  }

  @Override
  public void finish() {
    flush();
    hysteresis.close(heard);
  }

  private void submit() {
    Block full = filling;
    running.add(CompletableFuture.supplyAsync(full::work, executor));
    if (running.size() > mostRunning) {
      deliver();
    }
    filling = spare.isEmpty() ? new Block() : spare.remove();
    filling.follow(full);
  }

  private void deliver() {
    Block done = running.remove().join();
    for (Stretch stretch : done.stretches) {
      hysteresis.accept(done.origin + overlap, done.sums, stretch.from(), stretch.to());
    }
    heard = done.origin + done.length;
    spare.add(done);
  }

  private record Stretch(int from, int to) {}

  /** Kept samples from {@code origin} on, and the sums after the overlap that can matter. */
  private final class Block implements SumSink {
    private final short[] iq = new short[2 * (overlap + blockLength)];
    private final int[] sums = new int[blockLength];
    private final List<Stretch> stretches = new ArrayList<>();
    private long origin;
    private int length;
    private boolean active;

    int room() {
      return overlap + blockLength - length;
    }

    void append(short[] source, int first, int stride, int count) {
      KeptSamples.copy(source, first, stride, count, iq, length);
      length += count;
    }

    void follow(Block before) {
      int shared = before.length - overlap;
      origin = before.origin + shared;
      length = 0;
      append(before.iq, shared, 1, overlap);
    }

    Block work() {
      stretches.clear();
      // An event may have begun before this block.
      active = true;
      new FixedKld(sampleBits, 1, blockSettings, this, !traced).accept(iq, 0, length);
      return this;
    }

    @Override
    public boolean wantsEverySum() {
      return traced || active;
    }

    @Override
    public void accept(long position, int[] values, int from, int to) {
      boolean matters = wantsEverySum();
      for (int n = from; n < to && !traced; n++) {
        active = values[n] > (active ? release : threshold);
        matters |= active;
      }
      if (matters && from < to) {
        int at = (int) position + from - overlap;
        System.arraycopy(values, from, sums, at, to - from);
        stretches.add(new Stretch(at, at + to - from));
      }
    }
  }
}
