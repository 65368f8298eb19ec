package tripwave.io.capture.internal.format;

import java.nio.file.Path;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;

/** A PortaPack's {@code .C16} or {@code .C8} samples, with the settings in a {@code .TXT} file. */
final class PortaPackFile {
  private PortaPackFile() {}

  static boolean recognises(Input input, byte[] head) {
    return new FileName(input.fileName()).extension().matches("c16|c8")
        && SideFiles.beside(input, "txt")
            .filter(file -> NamedFields.of(file).number("sample_rate") > 0)
            .isPresent();
  }

  static CaptureLayout parse(Input input, CaptureHints hints) {
    Path sideFile = SideFiles.beside(input, "txt").orElseThrow();
    NamedFields fields = NamedFields.of(sideFile);
    CaptureLayout layout =
        CaptureLayout.over(
            "PortaPack",
            input,
            ByteRanges.of(input, 0, ByteRanges.OPEN_END),
            new FileName(input.fileName()).format().orElseThrow(),
            hints);
    layout.files.add(sideFile);
    layout.rate = CaptureLayout.known(fields.number("sample_rate"));
    layout.frequency = CaptureLayout.known(fields.number("center_frequency"));
    return layout;
  }
}
