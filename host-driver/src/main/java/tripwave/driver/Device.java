package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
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
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

  /** Items between the reads that bound a failure's range. Each drains the core's pipeline. */
  private static final int CHECKPOINT_ITEMS = 1 << 18;

  /** On a slow link those reads come this many times a second instead. */
  private static final int CHECKPOINTS_PER_SECOND = 4;

  /** What framing and acknowledgements leave of a busy link to the host. */
  private static final double RESULT_SHARE = 0.97;

  /**
   * The results that may be owed on a link that cannot hold the device back. While the host is not
   * running, they and those in the device's queues must fit a bridge and a terminal's 4 kB.
   */
  private static final int MOST_OWED_WORDS = 512;

  private static final int ROUND_TRIPS = 9;

  /** A link that gives less than this share of its rate is worth a warning. */
  private static final double FAIR_SHARE = 0.9;

  private static final int COUNTER_MASK = 0xFFFF;

  private interface Exchange {
    void run() throws IOException;
  }

  private final Link link;
  private final Session session;
  private String core = "";
  private int itemBytes;
  private int maxPayload;
  private int dataPayload;
  private int bufferWords = Integer.MAX_VALUE;
  private double roundTripSeconds;
  private ResultAssembler assembler = new ResultAssembler(1);
  private @Nullable ResultSink sink;
  private @Nullable RuntimeException failure;
  private long checkpointItems = CHECKPOINT_ITEMS;
  private int samplesPerItem = 1;
  private int errorCounter;
  private long linkErrors;
  private long sentItems;
  private long checkpointedItems;
  private long confirmedItems;

  private Device(Link link, Duration timeout) {
    this.link = link;
    this.session = new Session(link, timeout, this::deliver);
  }

  /**
   * Resets the device and identifies it, allowing five silent seconds, and more on a slow UART. The
   * link is closed with the device, or on failure.
   */
  public static Device open(Link link) {
    double breakSeconds = Frames.BREAK_BYTES / link.bytesPerSecond().orElse(Double.MAX_VALUE);
    return open(link, DEFAULT_TIMEOUT.plusSeconds((long) (2 * breakSeconds)));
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

  /** Changes how long the device may be silent. Unlike the rest, any thread may call this. */
  public void setTimeout(Duration timeout) {
    session.setTimeout(timeout);
  }

  /** Returns the link. */
  public Link link() {
    return link;
  }

  /** Returns which core this is: {@code kld} or {@code monitor}, say. */
  public String core() {
    return core;
  }

  /** Returns the bytes in one input item: 2, 4, or for a core with lanes up to 64. */
  public int itemBytes() {
    return itemBytes;
  }

  /**
   * Returns the items a second that the link can carry after framing, if its rate is fixed. No more
   * than the device's buffer can pass in each round trip, which was measured on opening.
   */
  public OptionalDouble itemsPerSecond() {
    return link.bytesPerSecond().stream()
        .map(bytes -> Math.min(bytes, windowBytesPerSecond()))
        .map(bytes -> bytes / itemBytes * maxPayload / (maxPayload + 2))
        .findFirst();
  }

  /** Returns what holds the link well below its rate, if anything, and on a second line the fix. */
  public Optional<String> linkWarning() {
    double share = windowBytesPerSecond() / link.bytesPerSecond().orElse(0);
    return share >= FAIR_SHARE
        ? Optional.empty()
        : Optional.of(
            "a round trip on %s takes %d ms, which leaves %d%% of its rate\n"
                    .formatted(
                        link.name(), Math.round(1e3 * roundTripSeconds), Math.round(100 * share))
                + "Set the bridge's latency timer to 1 ms: in Windows's Device Manager, or with the udev rule"
                + " ACTION==\"add\", SUBSYSTEM==\"usb-serial\", DRIVER==\"ftdi_sio\", ATTR{latency_timer}=\"1\"");
  }

  /** Returns the one-word results a second that the link can carry back, if its rate is fixed. */
  public OptionalDouble resultsPerSecond() {
    return link.bytesPerSecond().stream()
        .map(bytes -> Math.min(bytes / 4 * RESULT_SHARE, windowBytesPerSecond() / itemBytes))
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
    deliverTo(results, 1);
  }

  /**
   * Starts a run whose items are one sample in {@code decimation}, so that errors count samples.
   */
  public void deliverTo(ResultSink results, int decimation) {
    flush();
    expectResultWords(0);
    samplesPerItem = decimation;
    sink = results;
    sentItems = 0;
    checkpointedItems = 0;
    confirmedItems = 0;
  }

  /**
   * Says that each item of this run gives so many words of results, which limits those in flight.
   */
  void expectResultWords(int perItem) {
    int credit = bufferWords;
    if (perItem > 0 && !link.hasBackpressure()) {
      credit = Math.min(credit, Math.max(8, MOST_OWED_WORDS / perItem * itemBytes / 4));
    }
    session.setCredit(credit);
    int group = Math.max(1, Math.min(Frames.LARGEST_GROUP, itemBytes / 4));
    dataPayload = Math.max(1, Math.min(maxPayload, credit / 2 - 1) / group) * group;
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
   * An item of more than four bytes takes several elements, and {@code count} then counts those.
   *
   * @param endsFrame whether the last of them goes to the core with {@code tlast}
   */
  public void send(int[] items, int first, int count, boolean endsFrame) {
    Objects.checkFromIndexSize(first, count, items.length);
    requireWorking();
    long end = sentItems + count;
    try {
      int perFrame = dataPayload * 4 / Math.min(4, itemBytes);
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

  /** Delivers some of what a device says unasked, and throws if it has long been silent. */
  void listen() {
    exchange(session::listen);
  }

  /** Returns once the results of all input so far have been delivered. */
  public void flush() {
    countErrors(read(ShellRegister.LINK_ERRORS));
  }

  /**
   * Returns the {@link ShellRegister#LINK_ERRORS} since opening, as last heard. It does not wait.
   */
  public long linkErrors() {
    return linkErrors;
  }

  /**
   * Tests the link without touching the core. The device checks the CRC of each frame of random
   * words, and echoes its end.
   *
   * @param frames how many frames to send before waiting for their echoes
   * @param longest whether they are as long as the device takes, or as short as can be
   * @return the bytes that were sent
   */
  public long loopback(int frames, boolean longest) {
    int words = longest ? dataPayload : 2;
    exchange(
        () -> {
          for (int n = 0; n < frames; n++) {
            session.echoLater(words);
          }
          session.awaitAnswers();
        });
    return 4L * (words + 2) * frames;
  }

  @Override
  public void close() {
    session.close();
  }

  private void identify() {
    exchange(session::open);
    core = CoreRegister.nameOf(read(CoreRegister.CORE));
    itemBytes = read(CoreRegister.ITEM_BYTES);
    maxPayload = read(ShellRegister.MAX_PAYLOAD);
    int resultWords = read(CoreRegister.RESULT_WORDS);
    if (!link.hasBackpressure()) {
      bufferWords = read(ShellRegister.BUFFER_WORDS);
    }
    boolean sane =
        itemBytes >= 2
            && itemBytes <= 64
            && Integer.bitCount(itemBytes) == 1
            && bufferWords >= 6
            && Math.min(maxPayload, resultWords) >= 1
            && Math.max(maxPayload, resultWords) <= Frames.MAX_PAYLOAD;
    if (!sane) {
      throw failed(new IOException("the device's identity block makes no sense"));
    }
    expectResultWords(0);
    if (link.bytesPerSecond().isPresent()) {
      roundTripSeconds = timeRoundTrip();
    }
    assembler = new ResultAssembler(resultWords);
    errorCounter = read(ShellRegister.LINK_ERRORS);
    double perCheckpoint = itemsPerSecond().orElse(Double.MAX_VALUE) / CHECKPOINTS_PER_SECOND;
    checkpointItems = (long) Math.min(CHECKPOINT_ITEMS, perCheckpoint);
  }

  /** Takes the lower quartile: a busy host lengthens many trips, and a late start shortens few. */
  private double timeRoundTrip() {
    long[] nanos = new long[ROUND_TRIPS];
    for (int n = 0; n < nanos.length; n++) {
      long started = System.nanoTime();
      read(CoreRegister.CORE);
      nanos[n] = System.nanoTime() - started;
    }
    Arrays.sort(nanos);
    return nanos[ROUND_TRIPS / 4] * 1e-9;
  }

  private double windowBytesPerSecond() {
    return 4.0 * bufferWords / roundTripSeconds;
  }

  private void countErrors(int counter) {
    linkErrors += (counter - errorCounter) & COUNTER_MASK;
    errorCounter = counter;
  }

  private void sendFrame(int[] items, int first, int count, boolean last) throws IOException {
    boolean half = itemBytes == 2 && count % 2 == 1;
    int flags = Frames.HALF.place(half ? 1 : 0) | Frames.LAST.place(last ? 1 : 0);
    session.frame(
        Request.DATA,
        flags,
        itemBytes == 2 ? (count + 1) / 2 : count,
        words -> put(words, items, first, count));
    sentItems += count;
    if (sentItems - checkpointedItems >= checkpointItems) {
      long reached = sentItems;
      checkpointedItems = reached;
      session.readLater(
          ShellRegister.LINK_ERRORS.spec().address(),
          counter -> {
            confirmedItems = reached;
            countErrors(counter);
          });
    }
  }

  private void put(ByteBuffer payload, int[] items, int first, int count) {
    if (itemBytes >= 4) {
      payload.asIntBuffer().put(items, first, count);
      payload.position(payload.position() + 4 * count);
      return;
    }
    for (int n = first; n < first + count; n++) {
      payload.putShort((short) items[n]);
    }
    if (count % 2 == 1) {
      payload.putShort((short) 0);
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
    long first = confirmedItems * samplesPerItem;
    long end = sentItems * samplesPerItem;
    String atRate = link.bytesPerSecond().isPresent() ? " for this baud rate" : "";
    String consequence =
        first < end
            ? "Results for samples "
                + first
                + " to "
                + end
                + " may be missing, and no later ones were sent; those reported are sound. Run it again."
            : "Check that the device is connected and programmed" + atRate + ", and run it again.";
    failure =
        new DeviceException(
            link.name() + ": " + cause.getMessage() + ".\n" + consequence, cause, first, end);
    return failure;
  }
}
