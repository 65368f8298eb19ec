package tripwave.io.capture.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.Compression;

/** Finds the files that a recorder writes beside its samples. */
final class SideFiles {
  private SideFiles() {}

  /** Finds the file whose name has {@code extension} in place of the input's, or after it. */
  static Optional<Path> beside(Input input, String extension) {
    if (input.isLive() || input.path().isEmpty()) {
      return Optional.empty();
    }
    Path path = input.path().get();
    String name = path.getFileName().toString().replaceFirst(Compression.SUFFIXES + "$", "");
    return Stream.of(name, new FileName(name).base())
        .flatMap(
            base ->
                Stream.of(extension, extension.toUpperCase(Locale.ROOT)).map(e -> base + "." + e))
        .map(path::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Returns the samples that belong to a side file which the user named. */
  static Input samples(Input sideFile, String extension) {
    return Input.of(
        beside(sideFile, extension)
            .orElseThrow(() -> missing(sideFile, "." + extension + " file")));
  }

  static InputException missing(Input sideFile, String wanted) {
    return new InputException(
        sideFile,
        "its samples are missing: there is no " + wanted + " beside it",
        "Keep both files of the recording in one folder.");
  }
}
