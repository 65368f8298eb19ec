package tripwave.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.PeekStream;

/** Tells text from binary, and brings any encoding to bytes in which ASCII stands for itself. */
public final class Encodings {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char UNDECODABLE = '\ufffd';
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private Encodings() {}

  /** Returns {@code in} without a byte-order mark, and as UTF-8 if it was UTF-16 or declared. */
  public static InputStream open(InputStream in, @Nullable Charset declared) throws IOException {
    var peekable = new PeekStream(in);
    byte[] head = peekable.peek(4);
    Charset charset =
        declared == null || hasMark(head, charsetOf(head)) ? charsetOf(head) : declared;
    if (hasMark(head, charset)) {
      peekable.skipNBytes(BYTE_ORDER_MARK.getBytes(charset).length);
    }
    return charset.equals(UTF_8)
        ? peekable
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(peekable, charset))
            .setCharset(UTF_8)
            .get();
  }

  /** Decodes UTF-8 or, failing that, the Western code page. */
  public static String decode(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, UTF_8);
    return text.indexOf(UNDECODABLE) < 0 ? text : new String(bytes, start, end - start, WESTERN);
  }

  /** Tells whether the bytes are valid UTF-8. */
  public static boolean isUtf8(byte[] bytes, int start, int end) {
    return new String(bytes, start, end - start, UTF_8).indexOf(UNDECODABLE) < 0;
  }

  /** Tells whether a file that starts with {@code head} is text, in any encoding. */
  public static boolean isText(byte[] head) {
    String text = new String(head, charsetOf(head));
    long controls = text.chars().filter(c -> c < ' ' && "\t\n\r".indexOf(c) < 0).count();
    // A faint 8-bit capture has no control bytes either, but nor has it digits or separators.
    long plain = text.chars().filter(c -> (c >= ' ' && c <= ';') || c == '\n' || c == '\r').count();
    long high = text.chars().filter(c -> c >= 0x7f).count();
    return controls * 25 <= text.length() && plain * 20 >= text.length() && high <= 4 * plain;
  }

  private static boolean hasMark(byte[] head, Charset charset) {
    if (!charset.name().startsWith("UTF")) {
      return false;
    }
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
  }

  private static Charset charsetOf(byte[] head) {
    for (Charset charset : new Charset[] {UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE}) {
      if (hasMark(head, charset)) {
        return charset;
      }
    }
    if (head.length >= 4 && head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
      return UTF_16LE;
    }
    return head.length >= 4 && head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0
        ? UTF_16BE
        : UTF_8;
  }
}
