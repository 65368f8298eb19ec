package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.count;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;

/** A {@code .sigmf-collection} file, which only lists the recordings beside it. */
final class SigmfCollection {
  private SigmfCollection() {}

  static boolean recognises(Input input, byte[] head) {
    return new FileName(input.fileName()).extension().equals("sigmf-collection");
  }

  static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream in = input.open()) {
      // Before version 1.2, a stream was a pair of name and hash.
      for (JsonNode stream :
          SigmfMetadata.tree(input.name(), in, new ArrayList<>())
              .path("collection")
              .path("core:streams")) {
        names.add((stream.isArray() ? stream.path(0) : stream.path("name")).asText());
      }
    }
    String wanted = hints.recording();
    if (wanted == null
        || !names.contains(wanted)
        || input.path().isEmpty()
        || wanted.matches("(?s).*[/\\\\\\p{Cc}].*")) {
      throw new InputException(
          input,
          "is a SigMF collection of " + count(names.size(), "recording"),
          names.isEmpty() ? "Name a .sigmf-meta file." : SigmfArchive.choices(names));
    }
    CaptureLayout layout =
        SigmfPair.parse(input.path().get().resolveSibling(wanted + SigmfPair.META), hints);
    layout.files.addAll(input.files());
    return layout;
  }
}
