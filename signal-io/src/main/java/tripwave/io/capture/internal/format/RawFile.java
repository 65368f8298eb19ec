package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.count;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.FormatGuess;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.text.Encodings;

/** Bare samples, perhaps after the header of the LTE cell scanner or one that the user skips. */
final class RawFile {
  /** The header is eight pairs of a marker and a value; this is the first marker. */
  private static final double LTE_MARKER = 73492.215;

  private static final int LTE_HEADER_BYTES = 128;
  private static final int LTE_TUNED_FREQUENCY = 24;
  private static final int LTE_ACTUAL_RATE = 56;
  private static final int GUESS_BYTES = 8192;
  private static final int LEAST_TEXT_BYTES = 16;

  private RawFile() {}

  static boolean hasLteHeader(byte[] head) {
    return head.length >= Double.BYTES && littleEndian(head).getDouble() == LTE_MARKER;
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    if (input.peek(1).length == 0) {
      throw new InputException(
          input, "is empty: it holds no samples", "Check that the recording worked.");
    }
    var name = new FileName(input.fileName());
    boolean lte = hasLteHeader(input.peek(Double.BYTES));
    SampleFormat format =
        hints.format() == null
            ? name.format().orElse(lte ? SampleFormat.CU8 : null)
            : hints.format();
    if (format == null) {
      throw unknownFormat(input);
    }
    long skip = hints.skipBytes() == null ? (lte ? LTE_HEADER_BYTES : 0) : hints.skipBytes();
    if (skip > 0 && skip >= input.size().orElse(Long.MAX_VALUE)) {
      throw new InputException(
          input,
          "holds no samples after a header of " + count(skip, "byte"),
          "Check `skipBytes`, and that the recording worked.");
    }
    ByteRanges samples = ByteRanges.of(input, skip, ByteRanges.OPEN_END);
    var layout =
        new CaptureLayout(lte ? "raw with LTE scanner header" : "raw", input, format, samples);
    layout.payloadBytes = samples.size();
    if (lte) {
      readLteHeader(littleEndian(input.peek(LTE_HEADER_BYTES)), layout);
    }

    return layout;
  }

  private static InputException unknownFormat(Input input) {
    byte[] head = input.peek(GUESS_BYTES);
    if (head.length >= LEAST_TEXT_BYTES && Encodings.isText(head)) {
      return new InputException(
          input,
          "is text, not radio samples",
          "'tripwave info' says what it holds; 'changes' and 'outliers' read tables.");
    }
    String hint =
        new FormatGuess(head).best().map(best -> "; the bytes look like " + best).orElse("");
    return new InputException(
        input,
        "nothing in its name or header gives the sample format" + hint,
        "Give `format` " + SampleFormat.CHOICES + ".");
  }

  private static void readLteHeader(ByteBuffer header, CaptureLayout layout) {
    if (header.limit() == LTE_HEADER_BYTES) {
      long frequency = header.getLong(LTE_TUNED_FREQUENCY);
      long rate = header.getLong(LTE_ACTUAL_RATE);
      layout.frequency = frequency > 0 ? Double.valueOf((double) frequency) : null;
      layout.rate = rate > 0 ? Double.valueOf((double) rate) : null;
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
