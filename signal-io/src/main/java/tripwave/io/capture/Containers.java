package tripwave.io.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.Packing;

/** Hands an input to the parser of its container. */
final class Containers {
  /** Enough to hold every container's signature. */
  private static final int HEAD_BYTES = 512;

  private Containers() {}

  static Layout parse(Input input, CaptureHints hints) throws IOException {
    if (input.isAddress()) {
      return RtlTcp.connect(input, hints);
    }
    Optional<Path> metadata = SigmfPair.metadataOf(input);
    if (metadata.isPresent()) {
      if (hints.skipBytes() != null) {
        throw new InputException(
            input, "is SigMF, so `skipBytes` does not apply", "Set core:header_bytes instead.");
      }
      return SigmfPair.parse(metadata.get(), hints);
    }
    if (hints.skipBytes() != null) {
      return RawFile.parse(input, hints);
    }
    byte[] head = input.peek(HEAD_BYTES);
    if (WavHeader.begins(head)) {
      return WavFile.parse(input, hints);
    }
    if (SigmfArchive.begins(head)) {
      return SigmfArchive.parse(input, hints);
    }
    Packing.refuse(input, head);
    if (head.length > 0 && hints.format() == null && promisesContainer(input)) {
      throw new InputException(
          input,
          "does not start as a ." + new FileName(input.fileName()).extension() + " file should",
          "If it holds bare samples, give `format`.");
    }
    return RawFile.parse(input, hints);
  }

  static boolean isMarked(Input input) {
    if (input.isAddress()
        || SigmfPair.metadataOf(input).isPresent()
        || promisesContainer(input)
        || new FileName(input.fileName()).marksCapture()) {
      return true;
    }
    byte[] head = input.peek(1, HEAD_BYTES);
    return WavHeader.begins(head) || SigmfArchive.begins(head) || RawFile.hasLteHeader(head);
  }

  private static boolean promisesContainer(Input input) {
    return new FileName(input.fileName()).extension().matches("wave?|rf64|sigmf");
  }
}
