package tripwave.driver;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Fault;
import tripwave.protocol.Frames.Reply;
import tripwave.protocol.Frames.Request;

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

  /** The least time before a hello is said again, and the most that a read is left waiting. */
  private static final Duration PROMPT = Duration.ofSeconds(1);

  /** A hello is said at most this often within the time-out. */
  private static final int MOST_HELLOS = 5;

  private final Link link;
  private final LinkPump pump;
  private final FrameWriter frames;
  private final Words results;
  private final ReplyParser parser = new ReplyParser(this::handle);
  private final Deque<Reader> readers = new ArrayDeque<>();
  private final Thread keeper = new Thread(this::keepAlive, "tripwave link keeper");

  private volatile Duration timeout;
  private long credit = Integer.MAX_VALUE;
  private int version = -1;
  private long heardAt;
  private boolean closed;

  Session(Link link, Duration timeout, Words results) {
    this.link = link;
    this.pump = new LinkPump(link);
    this.frames = new FrameWriter(pump);
    this.timeout = timeout;
    this.results = results;
  }

  /** Brings the device to its reset state, whatever state it is in. */
  void open() throws IOException {
    greet();
    if (version != Frames.VERSION) {
      throw new DeviceException(
          link.name()
              + ": the device speaks protocol version "
              + version
              + ", and this driver version "
              + Frames.VERSION
              + ".\nProgram it with a bitstream from this release: tripwave build");
    }
    if (link.mustFinishReads()) {
      keeper.setDaemon(true);
      keeper.start();
    }
  }

  /** Sets how many header and payload words may be unacknowledged. */
  void setCredit(long words) {
    credit = words;
  }

  void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  void request(Request type, int address, int value) throws IOException {
    frame(type, 0, 2, words -> words.putInt(address).putInt(value));
  }

  /** Asks for a register. The answer comes after all earlier results, during some later call. */
  void readLater(int address, Reader reader) throws IOException {
    request(Request.READ, address, 0);
    readers.add(reader);
  }

  /** Sends a hello of {@code length} random words, and has the nonce in its answer checked. */
  void echoLater(int length) throws IOException {
    int[] random = ThreadLocalRandom.current().ints(length).toArray();
    frame(Request.HELLO, 0, length, words -> Arrays.stream(random).forEach(words::putInt));
    int sent = Frames.HELLO_NONCE.of(random[length - 1]);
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

  /** Frames the {@code length} words that {@code payload} puts, once there is room for them. */
  void frame(Request type, int flags, int length, Consumer<ByteBuffer> payload) throws IOException {
    if (!frames.hasRoom(length, credit)) {
      await(() -> frames.hasRoom(length, credit));
    }
    heardAt = System.nanoTime();
    while (!frames.tryFrame(type, flags, length, payload)) {
      poll();
      requireInTime();
    }
  }

  /** Sends what is framed, and handles what has arrived, without waiting. */
  void poll() throws IOException {
    frames.dispatch();
    boolean more = true;
    while (more) {
      more = receive(false);
    }
  }

  /** Does the same, after a short wait if nothing has. The device must not fall silent. */
  void listen() throws IOException {
    frames.dispatch();
    if (!receive(true)) {
      requireInTime();
    }
  }

  @Override
  public void close() {
    keeper.interrupt();
    try {
      if (!closed && link.mustFinishReads() && parser.wasAnswered()) {
        frames.part();
      }
    } catch (IOException gone) {
      // No read is left to finish.
    } finally {
      closed = true;
      pump.close();
    }
  }

  /** A board that is still starting misses a hello, and a dead host's read can take the answer. */
  private void greet() throws IOException {
    double breakSeconds = Frames.BREAK_BYTES / link.bytesPerSecond().orElse(Double.MAX_VALUE);
    long patience =
        Math.max(PROMPT.toNanos(), timeout.toNanos() / MOST_HELLOS) + (long) (2e9 * breakSeconds);
    heardAt = System.nanoTime();
    long due = heardAt;
    while (!parser.wasAnswered()) {
      requireInTime();
      if (System.nanoTime() - due >= 0 && pump.isIdle()) {
        frames.greet(parser.nextNonce());
        due = System.nanoTime() + patience;
      }
      receive(true);
    }
    await(() -> version >= 0);
  }

  /** Has its own thread, since the caller's may be held up in a listener for any length of time. */
  private void keepAlive() {
    try {
      while (true) {
        Thread.sleep(PROMPT.toMillis());
        frames.prod();
      }
    } catch (IOException | InterruptedException ended) {
      // The caller's thread hears of a failure from the pump.
    }
  }

  private void await(BooleanSupplier condition) throws IOException {
    frames.dispatch();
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
    if (!bytes.hasRemaining()) {
      return false;
    }
    if (parser.accept(bytes)) {
      heardAt = System.nanoTime();
    }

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
      frames.acknowledge(word);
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
