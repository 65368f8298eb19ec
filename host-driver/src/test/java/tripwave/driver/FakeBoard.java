package tripwave.driver;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A device that follows docs/protocol.md with numbers of its own. Its core sends each payload word
 * back as a result, and it answers a few bytes at a time.
 */
final class FakeBoard implements Link {
  final Map<Integer, Integer> registers =
      new ConcurrentHashMap<>(Map.of(0, 0x74736574, 1, 4, 2, 3, 56, 40, 57, 16));
  final List<Integer> dataHeaders = new CopyOnWriteArrayList<>();
  volatile int version = 1;
  volatile int echoDamage;
  volatile boolean acknowledges = true;
  volatile boolean backpressure = true;
  volatile boolean closed;

  private final BlockingQueue<Byte> toHost = new LinkedBlockingQueue<>();
  private int framesIn;
  private int framesOut;

  void say(byte... bytes) {
    for (byte each : bytes) {
      toHost.add(each);
    }
  }

  synchronized void reply(int type, int... payload) {
    say(frame(type, framesOut++, payload));
  }

  static byte[] frame(int type, int sequence, int... payload) {
    ByteBuffer frame = ByteBuffer.allocate(4 * payload.length + 8).order(ByteOrder.LITTLE_ENDIAN);
    frame.putInt(0xA5 | (sequence & 0xFF) << 8 | payload.length << 16 | type << 28);
    Arrays.stream(payload).forEach(frame::putInt);
    return frame.putInt(crcOf(frame.array(), 0, frame.position())).array();
  }

  @Override
  public String name() {
    return "fake:";
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes, offset, length).order(ByteOrder.LITTLE_ENDIAN);
    while (in.hasRemaining()) {
      int start = in.position();
      int header = in.getInt();
      if (header == -1) {
        continue;
      }
      int[] payload = IntStream.generate(in::getInt).limit(header >> 16 & 0x3FF).toArray();
      int crc = crcOf(bytes, start, in.position() - start);
      if ((header & 0xFFFF) != (0xA5 | (framesIn++ & 0xFF) << 8) || in.getInt() != crc) {
        throw new IOException("the driver sent a bad frame");
      }
      obey(header, payload);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      bytes[offset] = toHost.take();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
    int count = 1;
    while (count < 7 && !toHost.isEmpty()) {
      bytes[offset + count++] = toHost.remove();
    }
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return backpressure;
  }

  @Override
  public void close() {
    closed = true;
  }

  private void obey(int header, int[] payload) {
    int value = payload[payload.length - 1];
    switch (header >>> 28) {
      case 0 -> {
        dataHeaders.add(header);
        reply(0, payload);
      }
      case 1 -> registers.put(payload[0], value);
      case 2 -> reply(2, registers.getOrDefault(payload[0], 0));
      default -> reply(3, version << 24 | ((value ^ echoDamage) & 0xFF_FFFF));
    }
    if (acknowledges) {
      reply(1, framesIn & 0xFF);
    }
  }

  private static int crcOf(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
