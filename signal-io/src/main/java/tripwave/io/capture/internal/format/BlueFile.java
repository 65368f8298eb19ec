package tripwave.io.capture.internal.format;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Numbers;

/** An X-Midas BLUE file of type 1000, which is one run of samples. */
final class BlueFile {
  private static final String NAME = "BLUE";
  private static final int HEADER_BYTES = 512;
  private static final int HEADER_ORDER_AT = 4;
  private static final int DATA_ORDER_AT = 8;
  private static final int DETACHED_AT = 12;
  private static final int KEYWORDS_BLOCK_AT = 24;
  private static final int KEYWORDS_SIZE_AT = 28;
  private static final int DATA_START_AT = 32;
  private static final int DATA_SIZE_AT = 40;
  private static final int TYPE_AT = 48;
  private static final int FORMAT_AT = 52;
  private static final int TIMECODE_AT = 56;
  private static final int X_START_AT = 256;
  private static final int X_DELTA_AT = 264;
  private static final int X_UNITS_AT = 272;
  private static final int UNIT_SECONDS = 1;
  private static final int KEYWORD_HEADER_BYTES = 8;
  private static final double SECONDS_FROM_1950_TO_1970 = 631_152_000;
  private static final Map<String, Word> WORDS =
      Map.of("B", Word.S8, "I", Word.S16, "L", Word.S32, "F", Word.F32, "D", Word.F64);

  private BlueFile() {}

  static boolean recognises(Input input, byte[] head) {
    return Headers.startsWith(head, "BLUEEEEI") || Headers.startsWith(head, "BLUEIEEE");
  }

  static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    ByteBuffer header = Headers.read(input, HEADER_BYTES, NAME);
    String text = new String(input.peek(HEADER_BYTES), ISO_8859_1);
    header.order(text.startsWith("IEEE", HEADER_ORDER_AT) ? BIG_ENDIAN : LITTLE_ENDIAN);
    if (header.getInt(TYPE_AT) / 1000 != 1) {
      throw Headers.fault(
          input,
          NAME,
          "gives type " + header.getInt(TYPE_AT) + ", and only type 1000 is a run of samples");
    }
    String code = text.substring(FORMAT_AT, FORMAT_AT + 2);
    var format =
        new SampleFormat(
            code.startsWith("C"),
            Headers.word(input, NAME, WORDS, code.replaceFirst("^[CS]", "")),
            text.startsWith("IEEE", DATA_ORDER_AT));
    Input data = header.getInt(DETACHED_AT) == 0 ? input : SideFiles.samples(input, "det");
    long first = Headers.size(input, NAME, header.getDouble(DATA_START_AT));
    long bytes = Headers.size(input, NAME, header.getDouble(DATA_SIZE_AT));
    // A writer that was interrupted leaves the size at zero.
    ByteRanges samples =
        ByteRanges.of(data, first, bytes == 0 ? ByteRanges.OPEN_END : first + bytes);
    CaptureLayout layout = CaptureLayout.over(NAME, data, samples, format, hints);
    layout.files.addAll(data.equals(input) ? List.of() : input.files());
    Double rate = CaptureLayout.known(1 / header.getDouble(X_DELTA_AT));
    if (rate != null && header.getInt(X_UNITS_AT) <= UNIT_SECONDS) {
      layout.rate = BigDecimal.valueOf(rate).round(new MathContext(14)).doubleValue();
    }
    layout.start =
        CaptureLayout.unixTime(
            header.getDouble(TIMECODE_AT) - SECONDS_FROM_1950_TO_1970,
            header.getDouble(X_START_AT));
    layout.frequency =
        input.isLive() ? null : CaptureLayout.known(keyword(input, header, "RF_FREQ"));
    return layout;
  }

  /** Returns a number from the extended header, or NaN. An entry is: lengths, type, value, name. */
  private static double keyword(Input input, ByteBuffer header, String name) throws IOException {
    long start = HEADER_BYTES * Integer.toUnsignedLong(header.getInt(KEYWORDS_BLOCK_AT));
    int size = Math.max(0, Math.min(NamedFields.MOST_BYTES, header.getInt(KEYWORDS_SIZE_AT)));
    ByteBuffer entries;
    try (InputStream in = ByteRanges.of(input, start, start + size).openAt(0)) {
      entries = ByteBuffer.wrap(in.readAllBytes()).order(header.order());
    }
    for (int at = 0; at + KEYWORD_HEADER_BYTES <= entries.limit(); at += entries.getInt(at)) {
      int length = entries.getInt(at);
      int valueAt = at + KEYWORD_HEADER_BYTES;
      int valueBytes = length - entries.getChar(at + 4);
      int nameBytes = Byte.toUnsignedInt(entries.get(at + 6));
      if (length > entries.limit() - at
          || valueBytes < 0
          || valueBytes > length - KEYWORD_HEADER_BYTES - nameBytes) {
        break;
      }
      if (new String(entries.array(), valueAt + valueBytes, nameBytes, ISO_8859_1).equals(name)) {
        return switch ((char) entries.get(at + 7) + "" + valueBytes) {
          case "D8" -> entries.getDouble(valueAt);
          case "F4" -> entries.getFloat(valueAt);
          case "L4" -> entries.getInt(valueAt);
          case "X8" -> (double) entries.getLong(valueAt);
          default ->
              Numbers.parse(
                  new String(entries.array(), valueAt, valueBytes, ISO_8859_1).trim(),
                  DecimalMark.EITHER);
        };
      }
    }
    return Double.NaN;
  }
}
