package tripwave.io.capture;

import static tripwave.io.internal.Phrases.count;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.Decoder;
import tripwave.io.capture.internal.FormatGuess;
import tripwave.io.capture.internal.format.Containers;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.PeekStream;

/**
 * A radio recording or live stream: what is known of it, and readers of its samples.
 *
 * <pre>{@code
 * try (Capture capture = Capture.open("cell.sigmf-meta", CaptureHints.NONE);
 *     SampleReader reader = capture.reader()) {
 *   short[] iq = new short[2 * 16384];
 *   for (int count; (count = reader.read(iq)) > 0; ) { ... }
 * }
 * }</pre>
 *
 * Every failure is an {@link InputException}.
 */
public final class Capture implements AutoCloseable {
  /** How many samples at the start are checked for the wrong format, and set a stream's gain. */
  private static final int OPENING_SAMPLES = 2048;

  private static final int GUESS_BYTES = 8192;

  /** Data up to this size has its checksum verified on opening. */
  private static final long CHECKED_BYTES = 256 << 20;

  private final String name;
  private final CaptureLayout layout;
  private final CaptureHints hints;
  private final int channel;
  private final boolean live;
  private final boolean seekable;
  private final BadSamples faults = new BadSamples();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final @Nullable PeekStream stream;
  private final @Nullable LiveSource feed;
  private @Nullable Checksum checksum;
  private boolean streamTaken;
  private double gain = Double.NaN;

  private Capture(String name, CaptureLayout layout, CaptureHints hints) throws IOException {
    this.name = name;
    this.layout = layout;
    this.hints = hints;
    channel = hints.channel() == null ? 0 : hints.channel();
    if (channel >= layout.channels) {
      if (layout.data.isLive()) {
        layout.payload.openAt(0).close();
      }
      throw new InputException(
          name,
          "has " + count(layout.channels, "channel") + ", so there is no channel " + channel,
          "`channel` counts from 0.");
    }
    if (layout.channels > 1 && hints.channel() == null) {
      warnings.add("reading channel 0 of " + layout.channels + "; `channel` picks another");
    }
    live = layout.data.isLive();
    seekable = !live && !layout.packed && layout.data.size().isPresent();
    feed = live ? LiveSource.open(layout, hints) : null;
    stream = feed == null ? null : new PeekStream(feed.stream());
    layout.payloadBytes.ifPresent(bytes -> faults.endedWith((int) (bytes % layout.frameBytes())));
  }

  /** Opens a file, {@code -} for standard input, or {@code rtl_tcp://HOST:PORT}. */
  public static Capture open(String argument, CaptureHints hints) {
    return open(Input.of(argument), hints);
  }

  /** Opens a file or named pipe. */
  public static Capture open(Path path, CaptureHints hints) {
    return open(Input.of(path), hints);
  }

  /** Opens any input. A live one is waited for until its first 2,048 samples are in. */
  public static Capture open(Input input, CaptureHints hints) {
    try {
      var capture = new Capture(input.name(), Containers.parse(input, hints), hints);
      try {
        capture.checkOpening();
        if (capture.layout.payloadBytes.orElse(Long.MAX_VALUE) <= CHECKED_BYTES) {
          capture.checksum();
        }
      } catch (IOException | InputException e) {
        capture.close();
        throw e;
      }
      return capture;
    } catch (IOException e) {
      throw InputException.reading(input, e);
    }
  }

  /** Tells whether the name or first bytes of {@code input} mark it as a capture. */
  public static boolean isMarked(Input input) {
    return Containers.isMarked(input);
  }

  /** Returns the name to show. */
  public String name() {
    return name;
  }

  /** Returns the kind of file, such as "SigMF", "KiwiSDR WAV" or "raw". */
  public String container() {
    return layout.container;
  }

  /** Returns how the samples are stored. */
  public SampleFormat format() {
    return layout.format;
  }

  /** Returns how many channels are interleaved. */
  public int channels() {
    return layout.channels;
  }

  /** Returns the channel that readers give, from 0. */
  public int channel() {
    return channel;
  }

  /** Returns the nominal sample rate. */
  public OptionalDouble rate() {
    return optional(hints.rate() == null ? layout.rate : hints.rate());
  }

  /** Returns the rate measured against GPS where the file has stamps, or else {@link #rate}. */
  public OptionalDouble trueRate() {
    return hints.rate() == null && layout.gpsRate != null ? optional(layout.gpsRate) : rate();
  }

  /** Returns the centre frequency in Hz, at the start. */
  public OptionalDouble frequency() {
    return optional(hints.frequency() == null ? layout.frequency : hints.frequency());
  }

  /** Returns the number of samples, unless it takes reading them all to tell. */
  public OptionalLong length() {
    return layout.payloadBytes.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(layout.payloadBytes.getAsLong() / layout.frameBytes());
  }

  /** Returns the time of sample 0. It is exact where {@link #gpsSecond} is known too. */
  public Optional<Instant> startTime() {
    return Optional.ofNullable(layout.start);
  }

  /**
   * Returns the time of sample 0 by the recorder's clock, where the file gives that but not its
   * zone. {@link #startTime} is then empty.
   */
  public Optional<LocalDateTime> localStartTime() {
    return Optional.ofNullable(layout.start == null ? layout.localStart : null);
  }

  /** Returns the GPS second of the week at sample 0, fitted to a KiwiSDR's stamps. */
  public OptionalDouble gpsSecond() {
    return optional(layout.gpsSecond);
  }

  /** Returns the stretches that were recorded in one go, in order. There is at least one. */
  public List<Segment> segments() {
    return layout.segments.size() > 1
        ? layout.segments
        : List.of(new Segment(0, frequency(), startTime()));
  }

  /** Returns the recordist's description, which is untrusted text. */
  public Optional<String> description() {
    return Optional.ofNullable(layout.description);
  }

  /** Returns the files that make up the capture, which no output may replace. */
  public List<Path> files() {
    return List.copyOf(layout.files);
  }

  /** Tells whether samples come as they are made. A live capture has only one reader. */
  public boolean isLive() {
    return live;
  }

  /**
   * Tells whether {@link #readerAt} is cheap. A compressed file must be unpacked up to the place.
   */
  public boolean isSeekable() {
    return seekable;
  }

  /**
   * Returns the factor between the file's full scale and that of the 16-bit words. It is 1 for
   * 8-bit formats. For others the first call reads the whole file, unless a gain was given.
   */
  public synchronized double gain() {
    if (Double.isNaN(gain)) {
      try {
        gain = findGain();
      } catch (IOException e) {
        throw InputException.reading(name, e);
      }
    }
    return gain;
  }

  /** Returns the gain in dB. Subtract it from the words' level to get the file's own dBFS. */
  public double gainDb() {
    return 20 * Math.log10(gain());
  }

  /** Starts a pass from the first sample. */
  public SampleReader reader() {
    return readerAt(0);
  }

  /** Starts a pass from {@code sample}. Past the end, the reader gives nothing. */
  public synchronized SampleReader readerAt(long sample) {
    if (sample < 0) {
      throw new IllegalArgumentException("samples count from 0, got " + sample);
    }
    gain();
    try {
      return new SampleReader(this, bytesFrom(sample), decoder(), faults, sample);
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /** Returns how many of the samples read so far were clipped by the gain. */
  public long clipped() {
    return faults.clipped();
  }

  /** Returns how many of the samples read so far held NaN or infinity. They read as zero. */
  public long notFinite() {
    return faults.notFinite();
  }

  /** Returns how many samples of a real-time source were dropped because reading was too slow. */
  public long overrun() {
    return feed == null ? 0 : feed.overrun();
  }

  /** Returns the first 1,000 places where samples were dropped, some perhaps not yet reached. */
  public List<Gap> gaps() {
    return feed == null ? List.of() : feed.gaps();
  }

  /** Verifies the stated checksum, once. Opening has done so already for data up to 256 MB. */
  public synchronized Checksum checksum() {
    if (checksum == null) {
      try {
        checksum = Checksum.of(layout);
      } catch (IOException e) {
        throw InputException.reading(name, e);
      }
    }
    return checksum;
  }

  /** Returns what the user should know, each starting with the name. Reading can add more. */
  public List<String> warnings() {
    return Stream.of(
            layout.warnings,
            checksumWarnings(),
            warnings,
            layout.laterWarnings.get(),
            layout.data.warnings(),
            faults.warnings(),
            feed == null ? List.<String>of() : feed.warnings())
        .flatMap(Collection::stream)
        .map(warning -> name + ": " + warning)
        .toList();
  }

  /** Closes a live stream, which also ends a read that waits on a socket. */
  @Override
  public void close() {
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  CaptureLayout layout() {
    return layout;
  }

  private Decoder decoder() {
    return new Decoder(layout.format, layout.channels, channel);
  }

  /** Opens the stored frames from {@code sample} on. */
  private synchronized InputStream bytesFrom(long sample) throws IOException {
    long offset =
        Math.multiplyExact(Math.min(sample, length().orElse(sample)), layout.frameBytes());
    if (stream == null) {
      return layout.payload.openAt(offset);
    }
    if (streamTaken) {
      throw new InputException(name, "can be read only once", "Save it to a file first.");
    }
    streamTaken = true;
    BlockStream.skipUpTo(stream, offset);
    return stream;
  }

  private byte[] opening() throws IOException {
    int bytes =
        Math.min(
            OPENING_SAMPLES * layout.frameBytes(), SampleReader.bufferBytes(layout.frameBytes()));
    if (stream != null) {
      return stream.peek(bytes);
    }
    try (InputStream in = layout.payload.openAt(0)) {
      return in.readNBytes(bytes);
    }
  }

  private void checkOpening() throws IOException {
    byte[] opening = opening();
    if (opening.length < layout.frameBytes()) {
      throw new InputException(
          name,
          opening.length == 0
              ? "is empty: it holds no samples"
              : "is too short: " + count(opening.length, "byte") + ", less than one sample",
          "Check that the recording worked.");
    }
    new FormatGuess(Arrays.copyOf(opening, Math.min(opening.length, GUESS_BYTES)))
        .betterThan(format())
        .ifPresent(
            other ->
                warnings.add(
                    "its samples look like "
                        + other
                        + ", not "
                        + format()
                        + "; try `format` "
                        + other));
  }

  private synchronized List<String> checksumWarnings() {
    if (layout.checksum != null && checksum == null) {
      return List.of("its core:sha512 is not verified, to save time; 'tripwave info' does that");
    }
    return checksum == Checksum.DIFFERS
        ? List.of("its data does not match core:sha512, so it was changed, cut or damaged")
        : List.of();
  }

  private double findGain() throws IOException {
    if (hints.gain() != null) {
      return hints.gain();
    }
    if (format().word().bytes() == 1) {
      return 1;
    }
    var finder = new GainFinder(decoder(), format().word());
    if (live) {
      byte[] opening = opening();
      finder.add(opening, opening.length / layout.frameBytes());
      return finder.forOpening();
    }
    try (InputStream in = layout.payload.openAt(0)) {
      finder.add(in);
    }
    double found = finder.forWhole();
    finder.warningAt(found).ifPresent(warnings::add);
    return found;
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
