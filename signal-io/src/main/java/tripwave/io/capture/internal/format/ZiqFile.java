package tripwave.io.capture.internal.format;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.Compression;

/** SatDump's ZIQ: a header, a note, and then I and Q, either plain or as zstd frames. */
final class ZiqFile {
  private static final String NAME = "ZIQ";
  private static final int HEADER_BYTES = 22;
  private static final int COMPRESSED_AT = 4;
  private static final int BITS_AT = 5;
  private static final int RATE_AT = 6;
  private static final int NOTE_LENGTH_AT = 14;
  private static final Map<String, Word> WORDS =
      Map.of("8", Word.S8, "16", Word.S16, "32", Word.F32);

  private ZiqFile() {}

  static boolean recognises(Input input, byte[] head) {
    return Headers.startsWith(head, "ZIQ_");
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    ByteBuffer header = Headers.read(input, HEADER_BYTES, NAME);
    var format =
        new SampleFormat(
            true, Headers.word(input, NAME, WORDS, String.valueOf(header.get(BITS_AT))), false);
    long first = HEADER_BYTES + Headers.size(input, NAME, (double) header.getLong(NOTE_LENGTH_AT));
    ByteRanges stored = ByteRanges.of(input, first, ByteRanges.OPEN_END);
    CaptureLayout layout = CaptureLayout.over(NAME, input, stored, format, hints);
    if (header.get(COMPRESSED_AT) != 0) {
      layout = unpacked(input, stored, layout.format);
    }
    layout.rate = CaptureLayout.known((double) header.getLong(RATE_AT));
    return layout;
  }

  private static CaptureLayout unpacked(Input input, ByteRanges stored, SampleFormat format) {
    Set<String> warnings = new CopyOnWriteArraySet<>();
    CaptureLayout.Payload samples =
        offset -> {
          InputStream in = Compression.ZSTD.open(stored.openAt(0), warnings::add);
          BlockStream.skipUpTo(in, offset);
          return in;
        };
    var layout = new CaptureLayout(NAME + " with zstd", input, format, samples);
    layout.packed = true;
    layout.laterWarnings = () -> warnings;
    return layout;
  }
}
