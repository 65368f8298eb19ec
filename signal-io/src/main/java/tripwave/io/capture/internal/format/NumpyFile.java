package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;

/** A NumPy array: a list of samples, real pairs of I and Q, or a column for each channel. */
final class NumpyFile {
  private static final String NAME = "NumPy";
  private static final int VERSION_AT = 6;
  private static final int LENGTH_AT = 8;
  private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]: *['\"]([<>|=])(\\w+)['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]: *\\((\\d{1,14})L?, *(?:(\\d{1,14})L?,? *)?\\)");
  private static final Pattern COLUMNS_FIRST = Pattern.compile("['\"]fortran_order['\"]: *True");
  private static final Map<String, Word> WORDS =
      Map.of(
          "c8", Word.F32, "c16", Word.F64, "f4", Word.F32, "f8", Word.F64, "i1", Word.S8, "i2",
          Word.S16, "i4", Word.S32, "u1", Word.U8, "u2", Word.U16, "u4", Word.U32);

  private NumpyFile() {}

  static boolean recognises(Input input, byte[] head) {
    return Headers.startsWith(head, "\u0093NUMPY");
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    ByteBuffer opening = Headers.read(input, LENGTH_AT + Integer.BYTES, NAME);
    long first =
        opening.get(VERSION_AT) == 1
            ? LENGTH_AT + Character.BYTES + opening.getChar(LENGTH_AT)
            : LENGTH_AT + Integer.BYTES + Integer.toUnsignedLong(opening.getInt(LENGTH_AT));
    String header =
        new String(input.peek((int) Math.min(first, NamedFields.MOST_BYTES)), ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw Headers.fault(input, NAME, "does not describe plain numbers in one or two dimensions");
    }
    long rows = Long.parseLong(shape.group(1));
    long columns = shape.group(2) == null ? 1 : Long.parseLong(shape.group(2));
    long across = Math.min(rows, columns);
    if (across > 1 && across != (COLUMNS_FIRST.matcher(header).find() ? rows : columns)) {
      throw new InputException(
          input,
          "holds " + across + " runs of samples one after another",
          "Save one of them, or save the array in C order with a row for each sample.");
    }
    boolean complex = type.group(2).startsWith("c");
    Word word = Headers.word(input, NAME, WORDS, type.group(2));
    double frameBytes = (double) across * word.bytes() * (complex ? 2 : 1);
    long bytes = Headers.size(input, NAME, frameBytes * (double) Math.max(rows, columns));
    var format = new SampleFormat(complex || across == 2, word, type.group(1).equals(">"));
    CaptureLayout layout =
        CaptureLayout.over(NAME, input, ByteRanges.of(input, first, first + bytes), format, hints);
    layout.channels =
        Headers.channels(input, NAME, Math.max(1, frameBytes / layout.format.bytes()));
    return layout;
  }
}
