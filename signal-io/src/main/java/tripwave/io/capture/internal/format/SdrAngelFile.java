package tripwave.io.capture.internal.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;

/** SDRangel's {@code .sdriq}. Its header has no signature, but ends in a checksum of the rest. */
final class SdrAngelFile {
  private static final String NAME = "SDRangel";
  private static final int HEADER_BYTES = 32;
  private static final int FREQUENCY_AT = 4;
  private static final int START_AT = 12;
  private static final int BITS_AT = 20;
  private static final int CHECKSUM_AT = 28;
  private static final Map<String, Word> WORDS = Map.of("16", Word.S16, "24", Word.S32);

  /** A start beyond this is in milliseconds, as from version 6.16.2, and not in seconds. */
  private static final double MOST_SECONDS = 1e11;

  private SdrAngelFile() {}

  static boolean recognises(Input input, byte[] head) {
    return isHeader(head, 0);
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    ByteBuffer header = Headers.read(input, HEADER_BYTES, NAME);
    var format =
        new SampleFormat(
            true, Headers.word(input, NAME, WORDS, String.valueOf(header.getInt(BITS_AT))), false);
    // Some old versions wrote the header twice.
    int first =
        isHeader(input.peek(2 * HEADER_BYTES), HEADER_BYTES) ? 2 * HEADER_BYTES : HEADER_BYTES;
    CaptureLayout layout =
        CaptureLayout.over(
            NAME, input, ByteRanges.of(input, first, ByteRanges.OPEN_END), format, hints);
    layout.rate = CaptureLayout.known(header.getInt(0));
    layout.frequency = CaptureLayout.known((double) header.getLong(FREQUENCY_AT));
    double start = (double) header.getLong(START_AT);
    layout.start = CaptureLayout.unixTime(start > MOST_SECONDS ? start / 1000 : start, 0);
    return layout;
  }

  private static boolean isHeader(byte[] bytes, int at) {
    if (bytes.length < at + HEADER_BYTES) {
      return false;
    }
    var checksum = new CRC32();
    checksum.update(bytes, at, CHECKSUM_AT);
    return (int) checksum.getValue()
        == ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getInt(at + CHECKSUM_AT);
  }
}
