package tripwave.io.capture.internal.format;

import java.nio.file.Path;
import java.util.Map;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;

/** Signal Hound's Spike: an {@code .iq} file, and an {@code .xml} file that describes it. */
final class SignalHoundFile {
  private static final String NAME = "Signal Hound";
  private static final Map<String, Word> WORDS =
      Map.of("Complex Short", Word.S16, "Complex Float", Word.F32);

  private SignalHoundFile() {}

  static boolean recognises(Input input, byte[] head) {
    return new FileName(input.fileName()).extension().matches("iq|xml")
        && SideFiles.beside(input, "xml")
            .filter(file -> NamedFields.of(file).text().contains("<SignalHoundIQFile"))
            .isPresent();
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    Path sideFile = SideFiles.beside(input, "xml").orElseThrow();
    NamedFields fields = NamedFields.of(sideFile);
    Input data =
        new FileName(input.fileName()).extension().equals("xml")
            ? SideFiles.samples(input, "iq")
            : input;
    var format =
        new SampleFormat(true, Headers.word(sideFile, NAME, WORDS, fields.text("DataType")), false);
    CaptureLayout layout =
        CaptureLayout.over(NAME, data, ByteRanges.of(data, 0, ByteRanges.OPEN_END), format, hints);
    layout.files.add(sideFile);
    layout.rate = CaptureLayout.known(fields.number("SampleRate"));
    layout.frequency = CaptureLayout.known(fields.number("CenterFrequency"));
    layout.start = CaptureLayout.unixTime(fields.number("EpochNanos") / 1e9, 0);
    return layout;
  }
}
