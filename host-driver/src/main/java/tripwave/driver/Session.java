package tripwave.driver;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Fault;
import tripwave.protocol.Frames.Reply;
import tripwave.protocol.Frames.Request;
import tripwave.protocol.ShellRegister;

/** The host's half of the wire protocol: frames, flow control and time-outs. */
final class Session implements AutoCloseable {
  /** Takes the payload of each results frame. The array is reused. */
  interface Words {
    void accept(int[] words, int count) throws IOException;
  }

  /** Takes the answer to a request. */
  interface Reader {
    void accept(int answer) throws IOException;
  }

  /** Under half the sequence numbers, so that an acknowledgement has one meaning. */
  private static final int MOST_FRAMES_IN_FLIGHT = 120;

  private final String name;
  private final LinkPump pump;
  private final Words results;
  private final int nonce = Frames.HELLO_NONCE.of(ThreadLocalRandom.current().nextInt());
  private final ReplyParser parser = new ReplyParser(nonce, this::handle);
  private final CRC32 crc = new CRC32();
  private final Deque<Reader> readers = new ArrayDeque<>();

  /** By frame number, the buffer words of all frames before it. */
  private final long[] wordsBefore = new long[2 * MOST_FRAMES_IN_FLIGHT];

  private volatile Duration timeout;
  private @Nullable ByteBuffer batch;
  private int frameStart;
  private long sentFrames;
  private long sentWords;
  private long acknowledgedFrames;
  private long credit = Integer.MAX_VALUE;
  private int version = -1;
  private long heardAt;

  Session(Link link, Duration timeout, Words results) {
    this.name = link.name();
    this.pump = new LinkPump(link);
    this.timeout = timeout;
    this.results = results;
  }

  /** Brings the device to its reset state, whatever state it is in. */
  void open(boolean linkHasBackpressure) throws IOException {
    ByteBuffer buffer = reserve(Frames.BREAK_BYTES);
    for (int n = 0; n < Frames.BREAK_BYTES; n += 4) {
      buffer.putInt(Frames.FILLER);
    }
    request(Request.HELLO, 0, nonce);
    await(() -> version >= 0);
    if (version != Frames.VERSION) {
      throw new DeviceException(
          name
              + ": the device speaks protocol version "
              + version
              + ", and this driver version "
              + Frames.VERSION
              + ".\nProgram it with a bitstream from this release: tripwave build");
    }
    acknowledgedFrames = sentFrames;
    if (!linkHasBackpressure) {
      credit = read(ShellRegister.BUFFER_WORDS.spec().address());
    }
  }

  void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  void request(Request type, int address, int value) throws IOException {
    beginFrame(type, 0, 2).putInt(address).putInt(value);
    endFrame();
  }

  /** Asks for a register. The answer comes after all earlier results, during some later call. */
  void readLater(int address, Reader reader) throws IOException {
    request(Request.READ, address, 0);
    readers.add(reader);
  }

  /** Sends a hello of {@code length} random words, and has the nonce in its answer checked. */
  void echoLater(int length) throws IOException {
    ByteBuffer payload = beginFrame(Request.HELLO, 0, length);
    int word = 0;
    for (int n = 0; n < length; n++) {
      word = ThreadLocalRandom.current().nextInt();
      payload.putInt(word);
    }
    endFrame();
    int sent = Frames.HELLO_NONCE.of(word);
    readers.add(
        answer -> {
          if (Frames.HELLO_NONCE.of(answer) != sent) {
            throw new IOException("the device echoed other bits than it was sent");
          }
        });
  }

  int read(int address) throws IOException {
    int[] value = new int[1];
    readLater(address, answer -> value[0] = answer);
    awaitAnswers();
    return value[0];
  }

  void awaitAnswers() throws IOException {
    await(readers::isEmpty);
  }

  /** Returns the buffer to put exactly {@code length} words in, before {@link #endFrame}. */
  ByteBuffer beginFrame(Request type, int flags, int length) throws IOException {
    if (!mayStart(length)) {
      await(() -> mayStart(length));
    }
    ByteBuffer buffer = reserve(4 * (length + 2));
    frameStart = buffer.position();
    buffer.putInt(Frames.header(type.code(), (int) sentFrames, length) | flags);
    sentWords += length + 1;
    wordsBefore[(int) (++sentFrames % wordsBefore.length)] = sentWords;
    return buffer;
  }

  void endFrame() {
    ByteBuffer buffer = Objects.requireNonNull(batch);
    crc.reset();
    crc.update(buffer.array(), buffer.arrayOffset() + frameStart, buffer.position() - frameStart);
    buffer.putInt((int) crc.getValue());
  }

  /** Sends what is framed, and handles what has arrived, without waiting. */
  void poll() throws IOException {
    dispatch();
    boolean more = true;
    while (more) {
      more = receive(false);
    }
  }

  @Override
  public void close() {
    pump.close();
  }

  private boolean mayStart(int length) {
    long unacknowledged = sentWords - wordsBefore[(int) (acknowledgedFrames % wordsBefore.length)];
    return sentFrames - acknowledgedFrames < MOST_FRAMES_IN_FLIGHT
        && unacknowledged + length + 1 <= credit;
  }

  private ByteBuffer reserve(int bytes) throws IOException {
    if (batch != null && batch.remaining() < bytes) {
      dispatch();
    }
    heardAt = System.nanoTime();
    ByteBuffer buffer = batch;
    while (buffer == null) {
      poll();
      requireInTime();
      buffer = pump.blankBuffer();
    }
    batch = buffer;
    return buffer;
  }

  private void dispatch() {
    if (batch != null) {
      pump.send(batch);
      batch = null;
    }
  }

  private void await(BooleanSupplier condition) throws IOException {
    dispatch();
    heardAt = System.nanoTime();
    while (!condition.getAsBoolean()) {
      requireInTime();
      receive(true);
    }
  }

  private void requireInTime() throws IOException {
    if (System.nanoTime() - heardAt > timeout.toNanos()) {
      String silent = version < 0 ? "no tripwave core answered" : "the device said nothing";
      throw new IOException(
          String.format(Locale.ROOT, "%s for %.1f s", silent, timeout.toMillis() / 1e3));
    }
  }

  /** Returns whether any bytes came. Only sound frames count as a sign of life. */
  private boolean receive(boolean wait) throws IOException {
    ByteBuffer bytes = pump.receive(wait);
    if (bytes == null) {
      return false;
    }
    if (parser.accept(bytes)) {
      heardAt = System.nanoTime();
    }
    pump.recycle(bytes);
    return true;
  }

  private void handle(int type, int[] payload, int length) throws IOException {
    int word = payload[0];
    if (type == Reply.HELLO.code() && version < 0) {
      version = Frames.HELLO_VERSION.of(word);
    } else if (version != Frames.VERSION) {
      return;
    } else if (type == Reply.RESULTS.code()) {
      results.accept(payload, length);
    } else if (type == Reply.ACK.code()) {
      acknowledgedFrames = Math.min(sentFrames, Frames.SEQUENCE.unwrap(word, acknowledgedFrames));
    } else if ((type == Reply.VALUE.code() || type == Reply.HELLO.code()) && !readers.isEmpty()) {
      readers.remove().accept(word);
    } else if (type == Reply.FAULT.code()) {
      throw new IOException(describe(word));
    } else {
      throw new IOException("the host got a frame of type " + type + " that it did not ask for");
    }
  }

  private static String describe(int faults) {
    // After a reset the rest of a frame looks damaged too, which would only mislead.
    if (Fault.NOT_OPEN.field().of(faults) != 0) {
      return Fault.NOT_OPEN.description();
    }
    return Arrays.stream(Fault.values())
        .filter(fault -> fault.field().of(faults) != 0)
        .map(Fault::description)
        .collect(joining(", and "));
  }
}
