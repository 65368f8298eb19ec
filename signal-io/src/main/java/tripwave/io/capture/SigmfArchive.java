package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Words.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;

/** A {@code .sigmf} tar archive, read in place. Nothing is ever extracted. */
final class SigmfArchive {
  private static final String MAGIC = "ustar";
  private static final int MAGIC_AT = 257;
  private static final int MOST_LISTED = 8;

  private SigmfArchive() {}

  static boolean begins(byte[] head) {
    return new String(head, ISO_8859_1).startsWith(MAGIC, MAGIC_AT);
  }

  static Layout parse(Input input, CaptureHints hints) throws IOException {
    if (input.isLive()) {
      throw new InputException(
          input, "is an archive, which cannot be read from a pipe", "Save it to a file first.");
    }
    Map<String, Extents.Range> members = TarIndex.of(input);
    String base = choose(input, members, hints.recording());
    SigmfMetadata metadata;
    Extents.Range text = member(input, members, base + SigmfPair.META);
    try (InputStream in = new Extents(input, List.of(text)).openAt(0)) {
      metadata = SigmfMetadata.read(input + ", " + base + SigmfPair.META, in);
    }
    String folder = base.substring(0, base.lastIndexOf('/') + 1);
    String dataName =
        metadata
            .dataset()
            .map(name -> folder + name)
            .filter(members::containsKey)
            .orElse(base + SigmfPair.DATA);
    Extents.Range data = member(input, members, dataName);
    return metadata.layout("SigMF archive", input, data.start(), data.end(), hints);
  }

  /** Returns a recording's path without its suffix. */
  private static String choose(
      Input input, Map<String, Extents.Range> members, @Nullable String wanted) {
    // macOS adds a "._" twin of every file.
    List<String> all =
        members.keySet().stream()
            .filter(name -> name.endsWith(SigmfPair.META) && !("/" + name).contains("/._"))
            .map(name -> name.substring(0, name.length() - SigmfPair.META.length()))
            .toList();
    if (all.isEmpty()) {
      throw new InputException(
          input, "is an archive with no .sigmf-meta file in it", "Unpack it, and name a file.");
    }
    List<String> chosen =
        wanted == null
            ? all
            : all.contains(wanted)
                ? List.of(wanted)
                : all.stream().filter(name -> name.endsWith("/" + wanted)).toList();
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    throw new InputException(
        input,
        wanted != null && chosen.isEmpty()
            ? "has no recording " + quote(wanted)
            : "holds " + chosen.size() + " recordings",
        "`recording` picks from "
            + all.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (all.size() > MOST_LISTED ? ", ..." : "."));
  }

  private static Extents.Range member(
      Input input, Map<String, Extents.Range> members, String name) {
    Extents.Range range = members.get(name);
    if (range == null) {
      throw new InputException(
          input,
          "its samples are missing: it holds no plain file " + quote(name),
          "Links are not followed; pack the data file itself.");
    }
    return range;
  }
}
