package tripwave.io.capture;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a sample is stored.
 *
 * @param complex whether a sample is an I and a Q word, or one real word
 * @param word the type of each word
 * @param bigEndian whether the most significant byte comes first
 */
public record SampleFormat(boolean complex, Word word, boolean bigEndian) {
  /** Unsigned bytes, as from an RTL-SDR. */
  public static final SampleFormat CU8 = new SampleFormat(true, Word.U8, false);

  /** Signed bytes, as from a HackRF. */
  public static final SampleFormat CS8 = new SampleFormat(true, Word.S8, false);

  /** Little-endian 16-bit integers. */
  public static final SampleFormat CS16 = new SampleFormat(true, Word.S16, false);

  /** Little-endian floats, as from GNU Radio. */
  public static final SampleFormat CF32 = new SampleFormat(true, Word.F32, false);

  /** The names that {@link #parse} takes, for messages. */
  public static final String CHOICES =
      "cu8 (RTL-SDR), cs8 (HackRF), cs16, cf32 (GNU Radio), cu16, cs24, cs32, cu32 or cf64;"
          + " r for c if real, _be added if big-endian";

  private static final Pattern NAME = Pattern.compile("([cr])([usif])(\\d+)(?:_?([lb])e)?");

  /** The type of one stored number. */
  public enum Word {
    U8(1),
    S8(1),
    U16(2),
    S16(2),
    S24(3),
    U32(4),
    S32(4),
    F32(4),
    F64(8);

    private final int bytes;

    Word(int bytes) {
      this.bytes = bytes;
    }

    /** Returns the size of a word. */
    public int bytes() {
      return bytes;
    }

    /** Tells whether this is a floating-point type, whose full scale is 1. */
    public boolean isFloat() {
      return this == F32 || this == F64;
    }
  }

  /** Single bytes have no order. */
  public SampleFormat {
    bigEndian &= word.bytes() > 1;
  }

  /** Reads a name such as {@code cs16}, SigMF's {@code ci16_le} or UHD's {@code sc16}. */
  public static Optional<SampleFormat> parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    Matcher parts =
        NAME.matcher(
            switch (plain) {
              case "sc8" -> "cs8";
              case "sc16" -> "cs16";
              case "fc32", "complex64" -> "cf32";
              case "fc64", "complex128" -> "cf64";
              default -> plain;
            });
    if (parts.matches()) {
      for (Word word : Word.values()) {
        if (word.name().equalsIgnoreCase(parts.group(2).replace('i', 's') + parts.group(3))) {
          return Optional.of(
              new SampleFormat(parts.group(1).equals("c"), word, "b".equals(parts.group(4))));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the size of one sample of one channel. */
  public int bytes() {
    return (complex ? 2 : 1) * word.bytes();
  }

  /** Returns the short name, such as {@code cs16}. */
  @Override
  public String toString() {
    return (complex ? "c" : "r") + word.name().toLowerCase(Locale.ROOT) + (bigEndian ? "_be" : "");
  }

  String sigmfName() {
    return toString().replace('s', 'i') + (word.bytes() > 1 && !bigEndian ? "_le" : "");
  }
}
