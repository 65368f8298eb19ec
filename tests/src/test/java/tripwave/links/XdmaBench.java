package tripwave.links;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.ClosedChannelException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import tripwave.driver.Link;
import tripwave.driver.XdmaNodes;
import tripwave.model.kld.KldSizes;

/**
 * The XDMA model behind a double of Xilinx's kernel driver. That has no buffer, and fails a call
 * that waits too long. A read that is given up leaves its descriptor with the engine, where it
 * swallows the next packet.
 */
final class XdmaBench implements Bench {
  /** Half of the module's default, so that a pause of ten seconds is well past it. */
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  private static final int PAGE = 4096;

  private final Process card;
  private final ExecutorService engine = Executors.newCachedThreadPool();
  private byte[] packet;
  private boolean reading;
  private boolean stale;
  private int abandoned;

  XdmaBench() throws IOException {
    card = new ProcessBuilder(Rigs.xdma(sizes(), 1, 0)).start();
    engine.execute(this::carryPackets);
  }

  /** Leaves the engine as a host that was killed in a read does. */
  synchronized void leaveStaleDescriptor() {
    stale = true;
  }

  @Override
  public Link open() {
    return XdmaNodes.link(new Nodes());
  }

  @Override
  public KldSizes sizes() {
    return Rigs.WIDE;
  }

  @Override
  public synchronized void finish() {
    assertThat(abandoned).as("reads that were given up").isZero();
    assertThat(card.isAlive()).as("the model runs").isTrue();
  }

  @Override
  public void close() {
    card.toHandle().destroyForcibly();
    engine.shutdownNow();
  }

  private void carryPackets() {
    byte[] page = new byte[PAGE];
    try {
      for (int count = 0; count >= 0; count = card.getInputStream().read(page)) {
        if (count > 0) {
          offer(Arrays.copyOf(page, count));
        }
      }
    } catch (IOException | InterruptedException unplugged) {
      // Reads now time out, as they do when a card is gone.
    }
  }

  private synchronized void offer(byte[] next) throws InterruptedException {
    packet = stale ? null : next;
    stale = false;
    notifyAll();
    while (packet != null) {
      wait();
    }
  }

  private synchronized byte[] take(Nodes nodes) throws IOException {
    if (!nodes.open) {
      throw new ClosedChannelException();
    }
    reading = true;
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    try {
      while (packet == null && nodes.open && System.nanoTime() < deadline) {
        wait(100);
      }
    } catch (InterruptedException signal) {
      Thread.currentThread().interrupt();
    }
    if (packet == null || !nodes.open) {
      abandonRead();
      throw new IOException("Connection timed out");
    }
    byte[] taken = packet;
    packet = null;
    reading = false;
    notifyAll();
    return taken;
  }

  private synchronized void abandonRead() {
    if (reading) {
      reading = false;
      stale = true;
      abandoned++;
    }
    notifyAll();
  }

  private final class Nodes implements ByteChannel {
    private volatile boolean open = true;

    @Override
    public int read(ByteBuffer into) throws IOException {
      byte[] bytes = take(this);
      into.put(bytes);
      return bytes.length;
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
      byte[] bytes = new byte[from.remaining()];
      from.get(bytes);
      try {
        return engine.submit(() -> toCard(bytes)).get(TIMEOUT.toMillis(), MILLISECONDS);
      } catch (ExecutionException | InterruptedException | TimeoutException e) {
        throw new IOException("Connection timed out", e);
      }
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      if (open) {
        open = false;
        abandonRead();
      }
    }

    private int toCard(byte[] bytes) throws IOException {
      card.getOutputStream().write(bytes);
      card.getOutputStream().flush();
      return bytes.length;
    }
  }
}
