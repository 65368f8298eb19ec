package tripwave.io.capture;

import static tripwave.io.internal.Words.count;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalLong;
import tripwave.io.Input;
import tripwave.io.InputException;

/** Bare samples, perhaps after the header of the LTE cell scanner or one that the user skips. */
final class RawFile {
  /** The header is eight pairs of a marker and a value; this is the first marker. */
  private static final double LTE_MARKER = 73492.215;

  private static final int LTE_HEADER_BYTES = 128;
  private static final int LTE_TUNED_FREQUENCY = 24;
  private static final int LTE_ACTUAL_RATE = 56;

  private RawFile() {}

  static boolean hasLteHeader(Input input) {
    byte[] head = input.peek(Double.BYTES);
    return head.length == Double.BYTES && littleEndian(head).getDouble() == LTE_MARKER;
  }

  static Layout parse(Input input, CaptureHints hints) {
    if (input.peek(1).length == 0) {
      throw new InputException(
          input, "is empty: it holds no samples", "Check that the recording worked.");
    }
    var name = new FileName(input.fileName());
    boolean lte = hasLteHeader(input);
    SampleFormat format =
        hints.format() == null
            ? name.format().orElse(lte ? SampleFormat.CU8 : null)
            : hints.format();
    if (format == null) {
      throw new InputException(
          input,
          "nothing in its name or first bytes gives the sample format",
          "Give --format " + SampleFormat.CHOICES + ".");
    }
    long skip = hints.skipBytes() == null ? (lte ? LTE_HEADER_BYTES : 0) : hints.skipBytes();
    if (skip > 0 && skip >= input.size().orElse(Long.MAX_VALUE)) {
      throw new InputException(
          input,
          "holds no samples after a header of " + count(skip, "byte"),
          "Check --skip-bytes, and that the recording worked.");
    }
    Extents samples = Extents.of(input, skip, Extents.OPEN_END);
    var layout = new Layout(lte ? "raw with LTE scanner header" : "raw", input, format, samples);
    layout.payloadBytes = samples.size();
    layout.headerBytes = OptionalLong.of(skip);
    if (lte) {
      readLteHeader(littleEndian(input.peek(LTE_HEADER_BYTES)), layout);
    }
    name.complete(layout);
    return layout;
  }

  private static void readLteHeader(ByteBuffer header, Layout layout) {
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
