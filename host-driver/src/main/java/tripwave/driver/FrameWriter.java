package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Request;

/**
 * Numbers, checks and batches the frames to a device, and counts those that it has not yet
 * acknowledged. Any thread may call it.
 */
final class FrameWriter {
  /** Under half the sequence numbers, so that an acknowledgement has one meaning. */
  private static final int MOST_FRAMES_IN_FLIGHT = 120;

  private final LinkPump pump;
  private final CRC32 crc = new CRC32();

  /** By frame number, the buffer words of all frames before it. */
  private final long[] wordsBefore = new long[2 * MOST_FRAMES_IN_FLIGHT];

  private @Nullable ByteBuffer batch;
  private long sentFrames;
  private long sentWords;
  private long acknowledgedFrames;
  private boolean parted;

  FrameWriter(LinkPump pump) {
    this.pump = pump;
  }

  /** Sends a break and a hello. The pump must be idle. */
  synchronized void greet(int nonce) throws IOException {
    ByteBuffer buffer = Objects.requireNonNull(pump.blankBuffer());
    putHello(putBreak(buffer), nonce);
    acknowledgedFrames = sentFrames;
    pump.send(buffer);
  }

  /**
   * Adds a frame to the batch, unless every buffer is in flight.
   *
   * @param payload puts exactly {@code length} words
   */
  synchronized boolean tryFrame(Request type, int flags, int length, Consumer<ByteBuffer> payload)
      throws IOException {
    if (batch != null && batch.remaining() < 4 * (length + 2)) {
      dispatch();
    }
    ByteBuffer buffer = batch == null ? pump.blankBuffer() : batch;
    if (buffer != null) {
      batch = buffer;
      put(buffer, type, flags, length, payload);
    }
    return buffer != null;
  }

  /** Sends the batch. */
  synchronized void dispatch() {
    if (batch != null) {
      pump.send(batch);
      batch = null;
    }
  }

  /** Makes the device say something: it acknowledges a write to a register that takes none. */
  synchronized void prod() throws IOException {
    if (parted) {
      return;
    }
    int address = CoreRegister.CORE.spec().address();
    tryFrame(Request.WRITE, 0, 2, words -> words.putInt(address).putInt(0));
    dispatch();
  }

  /** Returns whether a frame would leave at most {@code credit} words unacknowledged. */
  synchronized boolean hasRoom(int length, long credit) {
    long unacknowledged = sentWords - wordsBefore[(int) (acknowledgedFrames % wordsBefore.length)];
    return sentFrames - acknowledgedFrames < MOST_FRAMES_IN_FLIGHT
        && unacknowledged + length + 1 <= credit;
  }

  synchronized void acknowledge(int count) {
    acknowledgedFrames = Math.min(sentFrames, Frames.SEQUENCE.unwrap(count, acknowledgedFrames));
  }

  /** Ends the pump's reading on the answer to a hello, which comes from any state after a break. */
  synchronized void part() throws IOException {
    parted = true;
    dispatch();
    ByteBuffer buffer = pump.blankBuffer();
    for (int millis = 0; buffer == null && millis < LinkPump.PARTING_MILLIS; millis++) {
      buffer = pump.blankBuffer();
    }
    if (buffer != null) {
      pump.send(putBreak(buffer));
      ByteBuffer hello = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
      putHello(hello, 0);
      pump.endReading(hello.flip());
    }
  }

  private ByteBuffer putBreak(ByteBuffer buffer) {
    for (int n = 0; n < Frames.BREAK_BYTES; n += 4) {
      buffer.putInt(Frames.FILLER);
    }
    sentFrames = 0;
    return buffer;
  }

  private void putHello(ByteBuffer buffer, int nonce) {
    put(buffer, Request.HELLO, 0, 2, words -> words.putInt(0).putInt(nonce));
  }

  private void put(
      ByteBuffer buffer, Request type, int flags, int length, Consumer<ByteBuffer> payload) {
    int start = buffer.position();
    payload.accept(buffer.putInt(Frames.header(type.code(), (int) sentFrames, length) | flags));
    crc.reset();
    crc.update(buffer.array(), buffer.arrayOffset() + start, buffer.position() - start);
    buffer.putInt((int) crc.getValue());
    sentWords += length + 1;
    wordsBefore[(int) (++sentFrames % wordsBefore.length)] = sentWords;
  }
}
