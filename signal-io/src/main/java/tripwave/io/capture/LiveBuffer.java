package tripwave.io.capture;

import static tripwave.io.internal.Phrases.count;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.BlockStream;

/**
 * Drains a source that cannot wait into a ring, on a thread of its own. When the ring is full,
 * whole frames are dropped and counted until it is half empty, which keeps the gaps few.
 */
final class LiveBuffer extends BlockStream {
  private static final double SECONDS = 8;
  private static final int LEAST_BYTES = 1 << 20;
  private static final int MOST_BYTES = 1 << 25;
  private static final int MOST_GAPS = 1000;

  private final int frameBytes;
  private final byte[] ring;
  private final List<Gap> gaps = new ArrayList<>();
  private long written;
  private long taken;
  private long dropped;
  private long gapCount;
  private boolean dropping;
  private boolean ended;
  private @Nullable IOException failure;
  private @Nullable RuntimeException refusal;

  private LiveBuffer(InputStream source, int frameBytes, double rate) {
    super(source);
    this.frameBytes = frameBytes;
    ring = new byte[(int) Math.max(LEAST_BYTES, Math.min(MOST_BYTES, SECONDS * rate * frameBytes))];
  }

  static LiveBuffer start(InputStream source, int frameBytes, double rate) {
    var buffer = new LiveBuffer(source, frameBytes, rate);
    var pump = new Thread(buffer::pump, "tripwave-live");
    pump.setDaemon(true);
    pump.start();
    return buffer;
  }

  @Override
  public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      while (written == taken && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return -1;
    }
    if (written == taken) {
      if (failure != null) {
        throw failure;
      }
      if (refusal != null) {
        throw refusal;
      }
      return -1;
    }
    int at = (int) (taken % ring.length);
    int count = (int) Math.min(Math.min(length, ring.length - at), written - taken);
    System.arraycopy(ring, at, buffer, offset, count);
    taken += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    end(null, null);
    super.close();
  }

  synchronized long dropped() {
    return dropped;
  }

  synchronized List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  synchronized List<String> warnings() {
    return gaps.isEmpty()
        ? List.of()
        : List.of(
            "overrun: "
                + count(dropped, "sample")
                + " came faster than they were used, and were dropped in "
                + count(gapCount, "gap")
                + ", the first at sample "
                + gaps.get(0).position());
  }

  private void pump() {
    byte[] block = new byte[SampleReader.bufferBytes(frameBytes)];
    int held = 0;
    try {
      for (int count; (count = source.read(block, held, block.length - held)) >= 0; ) {
        int whole = (held + count) / frameBytes * frameBytes;
        held += count - whole;
        if (!offer(block, whole)) {
          return;
        }
        System.arraycopy(block, whole, block, 0, held);
      }
      offerRemainder(block, held);
      end(null, null);
    } catch (IOException e) {
      end(e, null);
    } catch (RuntimeException e) {
      end(null, e);
    }
  }

  /** Passes on a last partial frame, so that the reader can report it. */
  private synchronized void offerRemainder(byte[] block, int length) {
    if (written - taken + length <= ring.length) {
      store(block, length);
    }
  }

  private synchronized boolean offer(byte[] block, int length) {
    if (written - taken + length <= (dropping ? ring.length / 2 : ring.length)) {
      dropping = false;
      store(block, length);
      return !ended;
    }
    int frames = length / frameBytes;
    dropped += frames;
    if (!dropping && ++gapCount <= MOST_GAPS) {
      gaps.add(new Gap(written / frameBytes, 0));
    }
    if (gapCount <= MOST_GAPS) {
      Gap open = gaps.get(gaps.size() - 1);
      gaps.set(gaps.size() - 1, new Gap(open.position(), open.samples() + frames));
    }
    dropping = true;
    return !ended;
  }

  private synchronized void store(byte[] block, int length) {
    int at = (int) (written % ring.length);
    int first = Math.min(length, ring.length - at);
    System.arraycopy(block, 0, ring, at, first);
    System.arraycopy(block, first, ring, 0, length - first);
    written += length;
    notifyAll();
  }

  private synchronized void end(@Nullable IOException failed, @Nullable RuntimeException refused) {
    if (!ended) {
      ended = true;
      failure = failed;
      refusal = refused;
      notifyAll();
    }
  }
}
