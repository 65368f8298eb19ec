package tripwave.driver;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.time.Duration;

/** Channel 0 of AMD's XDMA driver in stream mode, through its character devices. */
final class XdmaLink implements Link {
  private static final String DEFAULT_PREFIX = "/dev/xdma0";

  /** Buffers start on a page, and a read takes one: with more, a short packet leaves a hole. */
  private static final int PAGE = 4096;

  /** The kernel fails an idle read after some whole seconds. Nothing else takes that long. */
  private static final Duration IDLE = Duration.ofMillis(900);

  private final String name;
  private final WritableByteChannel toCard;
  private final ReadableByteChannel fromCard;
  private final ByteBuffer outgoing = aligned(LinkPump.BUFFER_BYTES);
  private final ByteBuffer incoming = aligned(PAGE).limit(0);

  XdmaLink(String name, WritableByteChannel toCard, ReadableByteChannel fromCard) {
    this.name = name;
    this.toCard = toCard;
    this.fromCard = fromCard;
  }

  static Link open(String name, String prefix) {
    String stem = prefix.isEmpty() ? DEFAULT_PREFIX : prefix.replaceFirst("_(h2c|c2h)_0$", "");
    // With READ too, opening never waits, even where a named pipe stands in for the node.
    FileChannel toCard = node(name, stem + "_h2c_0", READ, WRITE);
    try {
      // O_TRUNC makes the driver end a read at tlast. Java passes it on only with WRITE.
      return new XdmaLink(
          name, toCard, node(name, stem + "_c2h_0", READ, WRITE, TRUNCATE_EXISTING));
    } catch (DeviceException e) {
      release(toCard);
      throw e;
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    // After a short write the rest is copied again, so that it too starts on a page.
    for (int done = 0; done < length; ) {
      int part = Math.min(outgoing.capacity(), length - done);
      done += toCard.write(outgoing.clear().put(bytes, offset + done, part).flip());
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!incoming.hasRemaining() && !fetch()) {
      return -1;
    }
    int count = Math.min(length, incoming.remaining());
    incoming.get(bytes, offset, count);
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  /** The driver stops a read without waiting for the engine, which keeps the descriptor. */
  @Override
  public boolean mustFinishReads() {
    return true;
  }

  @Override
  public void close() {
    release(toCard);
    release(fromCard);
  }

  private boolean fetch() throws IOException {
    long started = System.nanoTime();
    try {
      return fromCard.read(incoming.clear()) >= 0;
    } catch (IOException e) {
      // The error's text depends on the locale and the driver's age, so time tells them apart.
      if (!fromCard.isOpen() || System.nanoTime() - started < IDLE.toNanos()) {
        throw e;
      }
      return true;
    } finally {
      incoming.flip();
    }
  }

  private static FileChannel node(String name, String file, OpenOption... options) {
    Path path = Path.of(file);
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      throw new DeviceException(
          name
              + ": "
              + file
              + " is not a device.\nGive a prefix such as xdma:"
              + DEFAULT_PREFIX
              + ".");
    }
    try {
      return FileChannel.open(path, options);
    } catch (NoSuchFileException e) {
      throw new DeviceException(
          name
              + ": there is no "
              + file
              + ".\nProgram the card's flash, restart the host so that PCIe finds it, and load the xdma module of Xilinx/dma_ip_drivers with insmod.",
          e);
    } catch (AccessDeniedException e) {
      throw new DeviceException(
          name
              + ": permission denied.\nPut this line in /etc/udev/rules.d/70-tripwave.rules and load the module again:"
              + " SUBSYSTEM==\"xdma\", GROUP=\"plugdev\", MODE=\"0660\"",
          e);
    } catch (IOException e) {
      throw new DeviceException(
          name + ": " + e.getMessage() + ".\nOnly one program at a time can use the card.", e);
    }
  }

  private static ByteBuffer aligned(int bytes) {
    return ByteBuffer.allocateDirect(bytes + PAGE).alignedSlice(PAGE).limit(bytes).slice();
  }

  private static void release(Channel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // The card is gone, and nothing is left to release.
    }
  }
}
