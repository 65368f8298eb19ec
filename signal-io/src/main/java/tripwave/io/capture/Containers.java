package tripwave.io.capture;

import java.io.IOException;
import tripwave.io.Input;

/** Hands an input to the parser of its container. */
final class Containers {
  private Containers() {}

  static Layout parse(Input input, CaptureHints hints) throws IOException {
    var metadata = SigmfPair.metadataOf(input);
    if (metadata.isPresent()) {
      return SigmfPair.parse(metadata.get(), hints);
    }
    return RawFile.parse(input, hints);
  }

  static boolean isMarked(Input input) {
    return input.isAddress()
        || SigmfPair.metadataOf(input).isPresent()
        || new FileName(input.fileName()).format().isPresent();
  }
}
