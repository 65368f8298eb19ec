package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;

/** Tektronix's {@code .siq}: lines of text, then samples; or the two as .siqh and .siqd. */
final class TektronixFile {
  private static final String NAME = "Tektronix SIQ";
  private static final String SIGNATURE = "RSASIQHT:";
  private static final Map<String, Word> WORDS =
      Map.of("IQ-Int16", Word.S16, "IQ-Int32", Word.S32, "IQ-Single", Word.F32);

  private TektronixFile() {}

  static boolean recognises(Input input, byte[] head) {
    return Headers.startsWith(head, SIGNATURE)
        || (extension(input).equals("siqd") && SideFiles.beside(input, "siqh").isPresent());
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    boolean split = extension(input).matches("siq[hd]");
    Input header = split ? SideFiles.beside(input, "siqh").map(Input::of).orElse(input) : input;
    Input data = extension(input).equals("siqh") ? SideFiles.samples(input, "siqd") : input;
    Matcher opening =
        Pattern.compile(SIGNATURE + " *(\\d{1,6}),")
            .matcher(new String(header.peek(32), ISO_8859_1));
    if (!opening.lookingAt()) {
      throw Headers.fault(header, NAME, "does not give its own length");
    }
    int length = Integer.parseInt(opening.group(1));
    var fields = new NamedFields(new String(header.peek(length), ISO_8859_1));
    var format =
        new SampleFormat(
            true,
            Headers.word(header, NAME, WORDS, fields.text("NumberFormat")),
            fields.text("DataEndian").equals("Big"));
    ByteRanges samples = ByteRanges.of(data, split ? 0 : length, ByteRanges.OPEN_END);
    CaptureLayout layout = CaptureLayout.over(NAME, data, samples, format, hints);
    layout.files.addAll(split ? header.files() : List.of());
    layout.rate = CaptureLayout.known(fields.number("SampleRate"));
    layout.frequency = CaptureLayout.known(fields.number("CenterFrequency"));
    layout.start = CaptureLayout.unixTime(fields.number("RecordUtc-?Sec"), 0);
    return layout;
  }

  private static String extension(Input input) {
    return new FileName(input.fileName()).extension();
  }
}
