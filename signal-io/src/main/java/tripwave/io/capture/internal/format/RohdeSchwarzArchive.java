package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.text.TimeParser;

/** Rohde &amp; Schwarz's {@code .iq.tar}: an XML description, and the samples that it names. */
final class RohdeSchwarzArchive {
  private static final String NAME = "R&S iq-tar";
  private static final int MOST_DESCRIPTIONS = 8;
  private static final Map<String, Word> WORDS =
      Map.of(
          "int8", Word.S8, "int16", Word.S16, "int32", Word.S32, "float32", Word.F32, "float64",
          Word.F64);

  private RohdeSchwarzArchive() {}

  /** Returns nothing if no member is such a description. */
  static Optional<CaptureLayout> parse(
      Input input, Map<String, ByteRanges> members, CaptureHints hints) throws IOException {
    for (String name :
        members.keySet().stream()
            .filter(n -> n.matches("(?is).*\\.xml"))
            .limit(MOST_DESCRIPTIONS)
            .toList()) {
      NamedFields fields = NamedFields.read(Objects.requireNonNull(members.get(name)).openAt(0));
      if (fields.text().contains("<RS_IQ_TAR_FileFormat")) {
        String data =
            name.substring(0, name.lastIndexOf('/') + 1)
                + fields.text("DataFilename").replace("&amp;", "&");
        return Optional.of(layout(input, fields, SigmfArchive.member(input, members, data), hints));
      }
    }
    return Optional.empty();
  }

  private static CaptureLayout layout(
      Input input, NamedFields fields, ByteRanges data, CaptureHints hints) {
    String form = fields.text("Format");
    if (!form.matches("complex|real")) {
      throw new InputException(
          input, "its samples are in the form " + quote(form), "Export them as complex or real.");
    }
    var format =
        new SampleFormat(
            form.equals("complex"),
            Headers.word(input, NAME, WORDS, fields.text("DataType")),
            false);
    CaptureLayout layout = CaptureLayout.over(NAME, input, data, format, hints);
    if (!fields.text("NumberOfChannels").isEmpty()) {
      layout.channels = Headers.channels(input, NAME, fields.number("NumberOfChannels"));
    }
    layout.rate = CaptureLayout.known(fields.number("Clock"));
    layout.frequency = CaptureLayout.known(fields.number("CenterFrequency"));
    double time = TimeParser.of(List.of(), true).seconds(fields.text("DateTime"));
    Instant start = CaptureLayout.unixTime(time, 0);
    layout.localStart = start == null ? null : LocalDateTime.ofInstant(start, ZoneOffset.UTC);
    return layout;
  }
}
