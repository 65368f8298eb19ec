package tripwave.cosim;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import tripwave.driver.Link;

/** Lets one host after another use a simulator that keeps running, as a board would. */
public final class SharedLink {
  private final Link board;
  private final Queue<byte[]> received = new ArrayDeque<>();
  private int currentHost;

  public SharedLink(Link board) {
    this.board = board;
    Thread reader = new Thread(this::readUntilClosed);
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the link for the next host. Closing it leaves the board as it is. */
  public synchronized Link next() {
    int host = ++currentHost;
    return new Link() {
      @Override
      public String name() {
        return board.name();
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (board) {
          board.write(bytes, offset, length);
        }
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
          byte[] chunk = take(host);
          System.arraycopy(chunk, 0, bytes, offset, chunk.length);
          return chunk.length == 0 ? -1 : chunk.length;
        } catch (InterruptedException e) {
          throw new InterruptedIOException();
        }
      }

      @Override
      public boolean hasBackpressure() {
        return board.hasBackpressure();
      }

      @Override
      public void close() {}
    };
  }

  /** A host's reader may wake after the next host has begun, and must not take its bytes. */
  private synchronized byte[] take(int host) throws InterruptedException {
    while (host == currentHost && received.isEmpty()) {
      wait();
    }
    return host == currentHost ? received.remove() : new byte[0];
  }

  private synchronized void offer(byte[] chunk) {
    received.add(chunk);
    notifyAll();
  }

  private void readUntilClosed() {
    byte[] buffer = new byte[4096];
    try {
      while (true) {
        offer(Arrays.copyOf(buffer, board.read(buffer, 0, buffer.length)));
      }
    } catch (IOException closed) {
      offer(new byte[0]);
    }
  }
}
