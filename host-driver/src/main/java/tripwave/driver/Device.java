package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Request;
import tripwave.protocol.Register;
import tripwave.protocol.ShellRegister;

/**
 * Any tripwave core at the far end of a {@link Link}: its registers, its input and its results.
 *
 * <p>Use it from one thread. Results are delivered on that thread, during its calls. Every wait has
 * a time-out, and after a {@link DeviceException} the device must be opened again.
 */
public final class Device implements AutoCloseable {
  /** How long a board may stay silent while it owes an answer. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

  /** Items between the reads that bound a failure's range. Each drains the core's pipeline. */
  private static final int CHECKPOINT_ITEMS = 1 << 18;

  private interface Exchange {
    void run() throws IOException;
  }

  private final Link link;
  private final Session session;
  private String core = "";
  private int itemBytes;
  private int maxPayload;
  private ResultAssembler assembler = new ResultAssembler(1);
  private @Nullable ResultSink sink;
  private @Nullable RuntimeException failure;
  private long sentItems;
  private long checkpointedItems;
  private long confirmedItems;

  private Device(Link link, Duration timeout) {
    this.link = link;
    this.session = new Session(link, timeout, this::deliver);
  }

  /** Resets the device and identifies it. The link is closed with the device, or on failure. */
  public static Device open(Link link) {
    return open(link, DEFAULT_TIMEOUT);
  }

  /** Resets the device and identifies it, allowing it to be silent for {@code timeout}. */
  public static Device open(Link link, Duration timeout) {
    Device device = new Device(link, timeout);
    try {
      device.identify();
    } catch (RuntimeException e) {
      device.close();
      throw e;
    }
    return device;
  }

  /** Returns the link. */
  public Link link() {
    return link;
  }

  /** Returns which core this is: {@code kld}, {@code ica} or {@code bocd}. */
  public String core() {
    return core;
  }

  /** Returns the bytes in one input item, 2 or 4. */
  public int itemBytes() {
    return itemBytes;
  }

  /** Returns the items a second that the link can carry after framing, if its rate is fixed. */
  public OptionalDouble itemsPerSecond() {
    return link.bytesPerSecond().stream()
        .map(bytes -> bytes / itemBytes * maxPayload / (maxPayload + 2))
        .findFirst();
  }

  /** Throws unless this is the named core. */
  public void requireCore(String name) {
    if (!core.equals(name)) {
      throw new DeviceException(
          "%s holds the %s core, not %s.\nBuild and program the other one: tripwave build %s"
              .formatted(link.name(), core, name, name));
    }
  }

  /** Starts a run: later results go to {@code results}, and items are counted from 0. */
  public void deliverTo(ResultSink results) {
    flush();
    sink = results;
    sentItems = 0;
    checkpointedItems = 0;
    confirmedItems = 0;
  }

  /** Reads a register, once the results of all input so far have been delivered. */
  public int read(Register register) {
    int[] value = new int[1];
    exchange(() -> value[0] = session.read(register.spec().address()));
    confirmedItems = sentItems;
    return value[0];
  }

  /** Writes a register, in order with the input. It does not wait for the device. */
  public void write(Register register, int value) {
    if (!register.spec().access().isWritable()) {
      throw new IllegalArgumentException(register + " is read-only");
    }
    exchange(() -> session.request(Request.WRITE, register.spec().address(), value));
  }

  /**
   * Sends {@code count} items from {@code items[first]} on, each in the low bytes of its element.
   *
   * @param endsFrame whether the last of them goes to the core with {@code tlast}
   */
  public void send(int[] items, int first, int count, boolean endsFrame) {
    Objects.checkFromIndexSize(first, count, items.length);
    requireWorking();
    long end = sentItems + count;
    try {
      int perFrame = maxPayload * 4 / itemBytes;
      for (int done = 0; done < count; done += perFrame) {
        int part = Math.min(perFrame, count - done);
        sendFrame(items, first + done, part, endsFrame && done + part == count);
      }
    } catch (IOException | RuntimeException e) {
      sentItems = end;
      throw failed(e);
    }
  }

  /** Sends on what is waiting to be sent and delivers what has arrived, without waiting. */
  public void poll() {
    exchange(session::poll);
  }

  /** Returns once the results of all input so far have been delivered. */
  public void flush() {
    read(CoreRegister.CORE);
  }

  @Override
  public void close() {
    session.close();
  }

  private void identify() {
    exchange(() -> session.open(link.hasBackpressure()));
    core = CoreRegister.nameOf(read(CoreRegister.CORE));
    itemBytes = read(CoreRegister.ITEM_BYTES);
    maxPayload = read(ShellRegister.MAX_PAYLOAD);
    int resultWords = read(CoreRegister.RESULT_WORDS);
    boolean sane =
        (itemBytes == 2 || itemBytes == 4)
            && Math.min(maxPayload, resultWords) >= 1
            && Math.max(maxPayload, resultWords) <= Frames.MAX_PAYLOAD;
    if (!sane) {
      throw failed(new IOException("the device's identity block makes no sense"));
    }
    assembler = new ResultAssembler(resultWords);
  }

  private void sendFrame(int[] items, int first, int count, boolean last) throws IOException {
    boolean half = itemBytes == 2 && count % 2 == 1;
    int flags = Frames.HALF.place(half ? 1 : 0) | Frames.LAST.place(last ? 1 : 0);
    ByteBuffer payload = session.beginFrame(Request.DATA, flags, (count * itemBytes + 3) / 4);
    for (int n = first; n < first + count; n++) {
      if (itemBytes == 2) {
        payload.putShort((short) items[n]);
      } else {
        payload.putInt(items[n]);
      }
    }
    if (half) {
      payload.putShort((short) 0);
    }
    session.endFrame();
    sentItems += count;
    if (sentItems - checkpointedItems >= CHECKPOINT_ITEMS) {
      long reached = sentItems;
      checkpointedItems = reached;
      session.readLater(CoreRegister.CORE.spec().address(), answer -> confirmedItems = reached);
    }
  }

  private void deliver(int[] words, int count) {
    if (sink != null) {
      assembler.accept(words, count, sink);
    }
  }

  private void exchange(Exchange exchange) {
    requireWorking();
    try {
      exchange.run();
    } catch (IOException | RuntimeException e) {
      throw failed(e);
    }
  }

  private void requireWorking() {
    if (failure != null) {
      throw failure;
    }
  }

  /** A sink's own exception passes through, but it too leaves the session in mid-frame. */
  private RuntimeException failed(Exception cause) {
    if (cause instanceof RuntimeException fromSink) {
      failure = fromSink;
      return fromSink;
    }
    String consequence =
        confirmedItems < sentItems
            ? "Results for samples "
                + confirmedItems
                + " to "
                + sentItems
                + " may be missing; those reported are sound. Run it again."
            : "Check that the device is connected and programmed, and run it again.";
    failure =
        new DeviceException(
            link.name() + ": " + cause.getMessage() + ".\n" + consequence,
            cause,
            confirmedItems,
            sentItems);
    return failure;
  }
}
