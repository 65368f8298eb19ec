package tripwave.io.capture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;

/** What a container's parser found out: where the samples are, and what is known of them. */
final class Layout {
  /** The sample bytes, with every header taken out. */
  interface Payload {
    InputStream openAt(long offset) throws IOException;
  }

  static final int MAX_CHANNELS = 4096;

  final String container;
  final Input data;
  final SampleFormat format;
  final Payload payload;
  final List<Path> files = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  int channels = 1;
  OptionalLong payloadBytes = OptionalLong.empty();
  List<Segment> segments = List.of();
  @Nullable Double rate;
  @Nullable Double frequency;
  @Nullable Instant start;
  @Nullable Double gpsSecond;
  @Nullable Double gpsRate;
  @Nullable String description;

  /** Whether the source cannot be made to wait. */
  boolean realtime;

  /** Warnings that reading may add to, from any thread. */
  Collection<String> laterWarnings = List.of();

  /** The index that SigMF metadata gives the first sample. */
  long firstIndex;

  /** The SigMF metadata, and the file that holds it unless that is an archive. */
  @Nullable ObjectNode metadata;

  @Nullable Path metadataFile;

  /** The stated SHA-512, and the whole SigMF data file, which it covers. */
  @Nullable String checksum;

  @Nullable Payload dataFile;

  Layout(String container, Input data, SampleFormat format, Payload payload) {
    this.container = container;
    this.data = data;
    this.format = format;
    this.payload = payload;
    files.addAll(data.files());
  }

  /** Returns the size of one sample of every channel. */
  int frameBytes() {
    return channels * format.bytes();
  }
}
