package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.Compression;

/** A SigMF recording as two files side by side. */
public final class SigmfPair {
  public static final String META = ".sigmf-meta";
  public static final String DATA = ".sigmf-data";

  private static final Pattern SUFFIX =
      Pattern.compile("(?i)\\.sigmf-(meta|data)" + Compression.SUFFIXES + "?$");

  private SigmfPair() {}

  /** Finds the metadata, given either file of the pair or their base name. */
  static Optional<Path> metadataOf(Input input) {
    if (input.isLive() || input.path().isEmpty()) {
      return Optional.empty();
    }
    Path path = input.path().get();
    if (new FileName(input.fileName()).extension().equals(META.substring(1))) {
      return Optional.of(path);
    }
    if (SUFFIX.matcher(path.toString()).find()) {
      return sibling(path, META);
    }
    // The shell completes a pair's name as far as ".sigmf-".
    return Files.isRegularFile(path)
        ? describing(path)
        : sibling(Path.of(path.toString().replaceFirst("\\.(sigmf-?)?$", "")), META);
  }

  /** Finds metadata beside a file of any name that calls it its {@code core:dataset}. */
  private static Optional<Path> describing(Path data) {
    String name = data.getFileName().toString();
    return Stream.of(name.replaceFirst("\\.[^.]*$", ""), name)
        .map(base -> data.resolveSibling(base + META))
        .filter(file -> Files.isRegularFile(file) && namesDataset(file, name))
        .findFirst();
  }

  private static boolean namesDataset(Path metadataFile, String name) {
    try (InputStream in = Input.of(metadataFile).open()) {
      return SigmfMetadata.read(metadataFile.toString(), in).dataset().equals(Optional.of(name));
    } catch (IOException | InputException e) {
      // A broken neighbour is no reason to refuse the file that was asked for.
      return false;
    }
  }

  static CaptureLayout parse(Path metadataFile, CaptureHints hints) throws IOException {
    SigmfMetadata metadata;
    try (InputStream in = Input.of(metadataFile).open()) {
      metadata = SigmfMetadata.read(metadataFile.toString(), in);
    }
    Input data = Input.of(dataOf(metadataFile, metadata));
    CaptureLayout layout =
        metadata.layout("SigMF", data, ByteRanges.of(data, 0, ByteRanges.OPEN_END), hints);
    layout.metadataFile = metadataFile;
    layout.files.add(metadataFile);
    return layout;
  }

  private static Path dataOf(Path metadataFile, SigmfMetadata metadata) throws IOException {
    Optional<String> dataset = metadata.dataset();
    Optional<Path> named =
        dataset.flatMap(name -> beside(metadataFile, name)).filter(Files::isRegularFile);
    if (named.isPresent()) {
      Path folder = metadataFile.toAbsolutePath().resolveSibling("").toRealPath();
      if (!named.get().toRealPath().startsWith(folder)) {
        throw new InputException(
            metadataFile,
            "core:dataset",
            quote(dataset.get()) + " is a link that leaves the folder",
            "Put the data file itself beside the metadata.");
      }
      return named.get();
    }
    // A renamed pair often still names its old data file.
    String wanted = dataset.orElse(baseOf(metadataFile.getFileName()) + DATA);
    return sibling(metadataFile, DATA)
        .orElseThrow(
            () ->
                new InputException(
                    metadataFile,
                    "its samples are missing: there is no " + wanted + " beside it",
                    "Keep both files of the recording in one folder."));
  }

  private static Optional<Path> beside(Path file, String name) {
    try {
      return Optional.of(file.resolveSibling(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> sibling(Path path, String suffix) {
    return Stream.of(
            suffix,
            suffix + ".gz",
            suffix + ".xz",
            suffix + ".zst",
            suffix + ".bz2",
            suffix.toUpperCase(Locale.ROOT))
        .map(ending -> Path.of(baseOf(path) + ending))
        .filter(Files::exists)
        .findFirst();
  }

  public static String baseOf(Path path) {
    return SUFFIX.matcher(path.toString()).replaceFirst("");
  }
}
