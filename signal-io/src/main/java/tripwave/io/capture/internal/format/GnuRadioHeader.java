package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.PeekStream;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Numbers;

/**
 * The header of one segment from GNU Radio's File Meta Sink: a serialised PMT dictionary of fixed
 * keys, and then one of extras, such as a USRP's {@code rx_freq}.
 */
record GnuRadioHeader(Map<String, double[]> fields) {
  static final String NAME = "GNU Radio";
  static final int FIXED_BYTES = 149;

  private static final Pattern START =
      Pattern.compile(
          "(?s)[\\x07\\x09]\\x07\\x02\\x00.(strt|bytes|cplx|type|size|rx_time|rx_rate|version)");
  private static final int MOST_DEPTH = 8;
  private static final Map<String, Word> WORDS =
      Map.of("0", Word.S8, "1", Word.S16, "2", Word.S32, "5", Word.F32, "6", Word.F64);

  // The tags of serialised values.
  private static final int TRUE = 0;
  private static final int FALSE = 1;
  private static final int SYMBOL = 2;
  private static final int INT32 = 3;
  private static final int DOUBLE = 4;
  private static final int END = 6;
  private static final int PAIR = 7;
  private static final int UINT64 = 11;
  private static final int TUPLE = 12;
  private static final int INT64 = 13;

  static boolean begins(byte[] head) {
    return START.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  /** Reads the header that comes next in {@code in}. */
  static GnuRadioHeader read(Object file, PeekStream in) throws IOException {
    var header = new GnuRadioHeader(new HashMap<>());
    boolean whole = header.addEntries(ByteBuffer.wrap(in.peek(FIXED_BYTES)));
    double length = header.number("strt");
    if (!whole || !(length >= FIXED_BYTES && length <= NamedFields.MOST_BYTES)) {
      throw Headers.fault(file, NAME, "is damaged or cut short");
    }
    byte[] bytes = in.readNBytes((int) length);
    // The extras may hold any type, and those after one that is not known here are left out.
    header.addEntries(ByteBuffer.wrap(bytes).position(Math.min(FIXED_BYTES, bytes.length)));
    return header;
  }

  /** Returns a number, or NaN. */
  double number(String key) {
    double[] value = fields.get(key);
    return value == null || value.length == 0 ? Double.NaN : value[0];
  }

  SampleFormat format(Object file) {
    return new SampleFormat(
        number("cplx") == 1,
        Headers.word(file, NAME, WORDS, String.valueOf((long) number("type"))),
        false);
  }

  /** Returns the segment's time, on a clock that may count from when the flow graph started. */
  double seconds() {
    return Arrays.stream(fields.getOrDefault("rx_time", new double[0])).sum();
  }

  @Nullable Instant time() {
    double[] parts = fields.getOrDefault("rx_time", new double[0]);
    return parts.length == 2 ? CaptureLayout.unixTime(parts[0], parts[1]) : null;
  }

  private boolean addEntries(ByteBuffer bytes) {
    try {
      while (bytes.get() != END) {
        if (bytes.get() != PAIR || bytes.get() != SYMBOL) {
          return false;
        }
        String key = symbol(bytes);
        double[] value = value(bytes, 0);
        if (value == null) {
          return false;
        }
        fields.putIfAbsent(key, value);
      }
      return true;
    } catch (BufferUnderflowException e) {
      return false;
    }
  }

  private static String symbol(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getChar()];
    bytes.get(text);
    return new String(text, ISO_8859_1);
  }

  /** Returns the numbers in a value, or null if its type is not known. */
  private static double @Nullable [] value(ByteBuffer bytes, int depth) {
    return switch (bytes.get()) {
      case TRUE -> new double[] {1};
      case FALSE -> new double[] {0};
      case SYMBOL -> new double[] {Numbers.parse(symbol(bytes), DecimalMark.EITHER)};
      case INT32 -> new double[] {bytes.getInt()};
      case DOUBLE -> new double[] {bytes.getDouble()};
      case UINT64, INT64 -> new double[] {(double) bytes.getLong()};
      case TUPLE -> depth < MOST_DEPTH ? tuple(bytes, depth) : null;
      default -> null;
    };
  }

  private static double @Nullable [] tuple(ByteBuffer bytes, int depth) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int left = bytes.getInt(); left > 0; left--) {
      double[] value = value(bytes, depth + 1);
      if (value == null) {
        return null;
      }
      Arrays.stream(value).forEach(numbers);
    }
    return numbers.build().toArray();
  }
}
