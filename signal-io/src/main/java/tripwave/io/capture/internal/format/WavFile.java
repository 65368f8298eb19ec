package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.BlockStream;

/** A WAV file in any of its forms. Two channels are I and Q; any other number are real. */
final class WavFile {
  private static final int AUXI_FREQUENCY_AT = 32;
  private static final int MOST_LIVE_HEADER_BYTES = 1 << 20;

  /** Enough of a stream for eight GPS stamps. */
  private static final int LIVE_KIWI_BYTES = 1 << 14;

  private final Input input;
  private final long fileBytes;
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private @Nullable WavHeader header;
  private @Nullable GpsStamps stamps;
  private @Nullable Double frequency;
  private @Nullable Instant start;
  private boolean bigEndian;

  private WavFile(Input input) {
    this.input = input;
    fileBytes = input.size().orElse(WavChunks.UNKNOWN);
  }

  static boolean recognises(Input input, byte[] head) {
    return WavHeader.begins(head);
  }

  static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    var file = new WavFile(input);
    OptionalLong sampleBytes = input.isLive() ? file.surveyOpening() : file.survey();
    CaptureLayout layout = file.layout(hints);
    layout.payloadBytes = sampleBytes;
    return layout;
  }

  /** Walks the chunks, unless that would mean inflating a file for its length alone. */
  private OptionalLong survey() throws IOException {
    try (InputStream in = input.open()) {
      var chunks = new WavChunks(input.name(), in, fileBytes, this::describe, warnings::add);
      chunks.advance();
      if (fileBytes == WavChunks.UNKNOWN && stamps == null && header != null) {
        return OptionalLong.empty();
      }
      BlockStream.skipUpTo(chunks, Long.MAX_VALUE);
      return OptionalLong.of(chunks.sampleBytes());
    }
  }

  /** Looks ever further into a stream until its samples begin. */
  private OptionalLong surveyOpening() throws IOException {
    for (int wanted = 1024; ; wanted *= 4) {
      byte[] head = input.peek(wanted);
      stamps = null;
      var in = new ByteArrayInputStream(head);
      try (var chunks = new WavChunks(input.name(), in, fileBytes, this::describe, cut -> {})) {
        BlockStream.skipUpTo(chunks, head.length);
        if (stamps == null || wanted >= LIVE_KIWI_BYTES) {
          return OptionalLong.empty();
        }
      } catch (InputException e) {
        if (head.length < wanted || wanted >= MOST_LIVE_HEADER_BYTES) {
          throw e;
        }
      }
    }
  }

  private void describe(String id, ByteBuffer body, long sampleBytes) {
    if (id.equals("fmt ") && header == null) {
      header = WavHeader.parse(input.name(), body);
      bigEndian = body.order().equals(ByteOrder.BIG_ENDIAN);
    } else if (id.equals("auxi") && body.limit() >= AUXI_FREQUENCY_AT + Integer.BYTES) {
      readAuxi(body);
    } else if (id.equals("kiwi") && header != null) {
      stamps = stamps == null ? new GpsStamps((double) header.rate()) : stamps;
      stamps.add(sampleBytes / header.channels() / header.word().bytes(), body);
    }
  }

  /** SpectraVue's chunk, which HDSDR and SDRuno write too: two Windows times, then the tuning. */
  private void readAuxi(ByteBuffer body) {
    try {
      start =
          LocalDateTime.of(
                  body.getChar(0),
                  body.getChar(2),
                  body.getChar(6),
                  body.getChar(8),
                  body.getChar(10),
                  body.getChar(12))
              .toInstant(ZoneOffset.UTC)
              .plusMillis(body.getChar(14));
      long centre = Integer.toUnsignedLong(body.getInt(AUXI_FREQUENCY_AT));
      frequency = centre > 0 ? Double.valueOf((double) centre) : null;
    } catch (DateTimeException e) {
      // SDR Console keeps XML under the same name.
      byte[] text = new byte[body.limit()];
      body.get(0, text);
      var xml =
          new NamedFields(
              new String(text, body.get(1) == 0 || body.get(0) == -1 ? UTF_16LE : UTF_8));
      start = CaptureLayout.unixTime(xml.number("UTCSeconds"), 0);
      frequency = CaptureLayout.known(xml.number("RadioCenterFreq"));
    }
  }

  private CaptureLayout layout(CaptureHints hints) {
    WavHeader stated = header;
    if (stated == null) {
      throw new InputException(input, "has no fmt chunk to describe it", Headers.REMEDY);
    }
    var own = new SampleFormat(stated.channels() == 2, stated.word(), bigEndian);
    SampleFormat format = hints.format() == null ? own : hints.format();
    int frameBytes = stated.channels() * stated.word().bytes();
    if (format.word().bytes() != own.word().bytes() || frameBytes % format.bytes() != 0) {
      throw new InputException(
          input,
          "its header says " + own + ", which does not fit `format` " + format,
          "Leave out `format`, or add `skipBytes` to ignore the header.");
    }
    var layout =
        new CaptureLayout(stamps == null ? "WAV" : "KiwiSDR WAV", input, format, this::openAt);
    layout.channels = frameBytes / format.bytes();
    layout.rate = stated.rate() > 0 ? Double.valueOf((double) stated.rate()) : null;
    layout.frequency = frequency;
    layout.start = start;
    layout.laterWarnings = () -> warnings;
    if (stamps != null) {
      layout.start = start == null ? new FileName(input.fileName()).utcTime().orElse(null) : start;
      stamps.complete(layout);
    }
    return layout;
  }

  private InputStream openAt(long offset) throws IOException {
    var chunks =
        new WavChunks(input.name(), input.open(), fileBytes, (id, body, at) -> {}, warnings::add);
    BlockStream.skipUpTo(chunks, offset);
    return chunks;
  }
}
