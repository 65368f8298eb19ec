package tripwave.cosim;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import tripwave.driver.Link;

/** Lets one host after another use a simulator that keeps running, as a board would. */
public final class SharedLink {
  private final Link board;
  private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();

  public SharedLink(Link board) {
    this.board = board;
    Thread reader = new Thread(this::readUntilClosed);
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns the link for the next host. Closing it leaves the board as it is. */
  public Link next() {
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
          byte[] chunk = received.take();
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

  private void readUntilClosed() {
    byte[] buffer = new byte[4096];
    try {
      while (true) {
        received.add(Arrays.copyOf(buffer, board.read(buffer, 0, buffer.length)));
      }
    } catch (IOException closed) {
      received.add(new byte[0]);
    }
  }
}
