package tripwave.io.capture.internal.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import java.nio.ByteBuffer;
import java.util.Map;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.CaptureLayout;

/** What the parsers of headers have in common. */
final class Headers {
  static final String REMEDY = "If the samples are intact, give `format` and `skipBytes`.";

  /** No file is larger, and sums of such sizes cannot overflow. */
  static final long MOST_BYTES = 1L << 48;

  private Headers() {}

  static boolean startsWith(byte[] head, String signature) {
    return new String(head, ISO_8859_1).startsWith(signature);
  }

  /** Returns the first {@code count} bytes, little-endian, and refuses a shorter file. */
  static ByteBuffer read(Input input, int count, String format) {
    byte[] bytes = input.peek(count);
    if (bytes.length < count) {
      throw fault(input, format, "is cut short, at " + count(bytes.length, "byte"));
    }
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  /** Checks a size or an offset. */
  static long size(Object file, String format, double bytes) {
    if (!(bytes >= 0 && bytes <= MOST_BYTES) || bytes != Math.rint(bytes)) {
      throw fault(file, format, "claims an impossible size");
    }
    return (long) bytes;
  }

  /** Checks a number of channels. */
  static int channels(Object file, String format, double channels) {
    if (!(channels >= 1 && channels <= CaptureLayout.MAX_CHANNELS)) {
      throw fault(
          file,
          format,
          "claims "
              + count((long) channels, "channel")
              + "; the limit is "
              + CaptureLayout.MAX_CHANNELS);
    }
    return (int) channels;
  }

  /** Returns the word that a format's {@code code} stands for. */
  static Word word(Object file, String format, Map<String, Word> words, String code) {
    Word word = words.get(code);
    if (word == null) {
      throw fault(file, format, "gives the sample type " + quote(code) + ", which cannot be read");
    }
    return word;
  }

  static InputException fault(Object file, String format, String cause) {
    return new InputException(file, "its " + format + " header " + cause, REMEDY);
  }
}
