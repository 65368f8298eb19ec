package tripwave.io.capture.internal;

import static tripwave.io.internal.Phrases.count;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.Segment;

/** What a container's parser found out: where the samples are, and what is known of them. */
public final class CaptureLayout {
  /** The sample bytes, with every header taken out. */
  public interface Payload {
    InputStream openAt(long offset) throws IOException;
  }

  public static final int MAX_CHANNELS = 4096;

  public final String container;
  public final Input data;
  public final SampleFormat format;
  public final Payload payload;
  public final List<Path> files = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();

  public int channels = 1;
  public OptionalLong payloadBytes = OptionalLong.empty();
  public List<Segment> segments = List.of();
  public @Nullable Double rate;
  public @Nullable Double frequency;
  public @Nullable Instant start;

  /** The start by the recorder's clock, where its zone is not known. */
  public @Nullable LocalDateTime localStart;

  public @Nullable Double gpsSecond;
  public @Nullable Double gpsRate;
  public @Nullable String description;

  /** Whether the container packs the samples, so that reaching one means unpacking all before. */
  public boolean packed;

  /** Whether the source cannot be made to wait. */
  public boolean realtime;

  /** Warnings that reading may add to, from any thread. */
  public Supplier<Collection<String>> laterWarnings = List::of;

  /** The index that SigMF metadata gives the first sample. */
  public long firstIndex;

  /** The SigMF metadata, and the file that holds it unless that is an archive. */
  public @Nullable ObjectNode metadata;

  public @Nullable Path metadataFile;

  /** The stated SHA-512, and the whole SigMF data file, which it covers. */
  public @Nullable String checksum;

  public @Nullable Payload dataFile;

  public CaptureLayout(String container, Input data, SampleFormat format, Payload payload) {
    this.container = container;
    this.data = data;
    this.format = format;
    this.payload = payload;
    files.addAll(data.files());
  }

  /** Lays samples over {@code bytes}, in the format that the user gives, or else their own. */
  public static CaptureLayout over(
      String container, Input data, ByteRanges bytes, SampleFormat own, CaptureHints hints) {
    var layout =
        new CaptureLayout(container, data, hints.format() == null ? own : hints.format(), bytes);
    layout.payloadBytes = bytes.size();
    long missing = bytes.end() - bytes.start() - layout.payloadBytes.orElse(Long.MAX_VALUE);
    if (bytes.end() != ByteRanges.OPEN_END && missing > 0) {
      layout.warnings.add(endsEarly(missing));
    }
    return layout;
  }

  /** Words the warning for a file that is shorter than its header says. */
  public static String endsEarly(long missing) {
    return "it ends " + count(missing, "byte") + " before its header says; what is there is used";
  }

  /** Returns a rate or frequency, or null for a value that a writer uses for "unknown". */
  public static @Nullable Double known(double value) {
    return value >= 1e-6 && value < 1e15 ? Double.valueOf(value) : null;
  }

  /** Returns a Unix time, or null for one that can only count from when a device was started. */
  public static @Nullable Instant unixTime(double seconds, double fraction) {
    double whole = Math.floor(seconds);
    return seconds > 3e8 && seconds < 1e10 && Math.abs(fraction) < 1e9
        ? Instant.ofEpochSecond(
            (long) whole, 1000 * Math.round((seconds - whole) * 1e6) + Math.round(fraction * 1e9))
        : null;
  }

  /** Sets the segments, with a warning if there are several. */
  public void join(List<Segment> parts) {
    segments = List.copyOf(parts);
    if (parts.size() > 1) {
      warnings.add(
          "it joins "
              + count(parts.size(), "capture")
              + "; a retune or gap between them, first at sample "
              + parts.get(1).start()
              + ", may show as a change");
    }
  }

  /** Returns the size of one sample of every channel. */
  public int frameBytes() {
    return channels * format.bytes();
  }
}
