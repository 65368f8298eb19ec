package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Reply;

/**
 * Cuts the device's bytes into checked frames. Until the hello with this session's last nonce, it
 * skips whatever an earlier session left in the link.
 */
final class ReplyParser {
  /** Takes a sound frame. The payload array is reused. */
  interface Handler {
    void frame(int type, int[] payload, int length) throws IOException;
  }

  private static final int SMALLEST_FRAME_BYTES = 12;

  private final ByteBuffer pending =
      ByteBuffer.allocate(LinkPump.BUFFER_BYTES + 4 * (Frames.MAX_PAYLOAD + 2))
          .order(ByteOrder.LITTLE_ENDIAN);
  private final int[] payload = new int[Frames.MAX_PAYLOAD];
  private final CRC32 crc = new CRC32();

  private final int firstNonce = ThreadLocalRandom.current().nextInt();
  private final Handler handler;
  private int hellos;
  private boolean answered;
  private boolean greeted;
  private int expectedSequence;

  ReplyParser(Handler handler) {
    this.handler = handler;
  }

  /** Returns the nonce for another hello, whose answer alone will now open the session. */
  int nextNonce() {
    return Frames.HELLO_NONCE.of(firstNonce + hellos++);
  }

  /** Returns whether any of this session's hellos has been answered. */
  boolean wasAnswered() {
    return answered;
  }

  /** Returns whether the bytes completed a frame of this session. */
  boolean accept(ByteBuffer bytes) throws IOException {
    boolean completed = false;
    pending.put(bytes).flip();
    while (pending.remaining() >= SMALLEST_FRAME_BYTES) {
      int header = pending.getInt(pending.position());
      if (!greeted && !isOurHello(header)) {
        pending.get();
      } else if (header == Frames.FILLER) {
        pending.getInt();
      } else if (pending.remaining() >= 4 * (lengthOf(header) + 2)) {
        deliver(header);
        completed = true;
      } else {
        break;
      }
    }
    pending.compact();
    return completed;
  }

  private boolean isOurHello(int header) {
    int sequence = Frames.SEQUENCE.of(header);
    int hello = Frames.HELLO_NONCE.of(pending.getInt(pending.position() + 4) - firstNonce);
    boolean ours =
        header == Frames.header(Reply.HELLO.code(), sequence, 1) && hello < hellos && isIntact(1);
    answered |= ours;
    greeted = ours && hello == hellos - 1;
    expectedSequence = sequence;
    return greeted;
  }

  private static int lengthOf(int header) throws IOException {
    int length = Frames.LENGTH.of(header);
    if (Frames.MARK.of(header) != Frames.MARK_VALUE || length < 1 || length > Frames.MAX_PAYLOAD) {
      throw new IOException("the host got a damaged header");
    }
    return length;
  }

  private boolean isIntact(int length) {
    int checked = 4 * (length + 1);
    crc.reset();
    crc.update(pending.array(), pending.arrayOffset() + pending.position(), checked);
    return (int) crc.getValue() == pending.getInt(pending.position() + checked);
  }

  private void deliver(int header) throws IOException {
    int length = lengthOf(header);
    if (!isIntact(length)) {
      throw new IOException("the host got a damaged frame");
    }
    // A device that was reset counts from 0 again, and its fault frame says so.
    int type = Frames.TYPE.of(header);
    if (Frames.SEQUENCE.of(header) != expectedSequence && type != Reply.FAULT.code()) {
      throw new IOException("the host got a frame out of turn");
    }
    expectedSequence = (int) ((expectedSequence + 1) & Frames.SEQUENCE.max());
    pending.getInt();
    pending.asIntBuffer().get(payload, 0, length);
    pending.position(pending.position() + 4 * (length + 1));
    handler.frame(type, payload, length);
  }
}
