package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;

/** The SigMF recordings among the members of an archive. */
final class SigmfArchive {
  private static final int MOST_LISTED = 8;

  private SigmfArchive() {}

  static boolean isIn(Set<String> members) {
    return !recordings(members).isEmpty();
  }

  static CaptureLayout parse(Input input, Map<String, ByteRanges> members, CaptureHints hints)
      throws IOException {
    String base = choose(input, members, hints.recording());
    SigmfMetadata metadata;
    try (InputStream in = member(input, members, base + SigmfPair.META).openAt(0)) {
      metadata = SigmfMetadata.read(input + ", " + base + SigmfPair.META, in);
    }
    String folder = base.substring(0, base.lastIndexOf('/') + 1);
    String dataName =
        metadata
            .dataset()
            .map(name -> folder + name)
            .filter(members::containsKey)
            .orElse(base + SigmfPair.DATA);
    return metadata.layout("SigMF archive", input, member(input, members, dataName), hints);
  }

  /** Words the way to pick one of several recordings. */
  static String choices(List<String> all) {
    return "`recording` picks from "
        + all.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (all.size() > MOST_LISTED ? ", ..." : ".");
  }

  /** Returns each recording's path without its suffix. macOS adds a "._" twin of every file. */
  private static List<String> recordings(Set<String> members) {
    return members.stream()
        .filter(name -> name.endsWith(SigmfPair.META) && !("/" + name).contains("/._"))
        .map(name -> name.substring(0, name.length() - SigmfPair.META.length()))
        .toList();
  }

  private static String choose(
      Input input, Map<String, ByteRanges> members, @Nullable String wanted) {
    List<String> all = recordings(members.keySet());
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
        choices(all));
  }

  static ByteRanges member(Input input, Map<String, ByteRanges> members, String name) {
    ByteRanges range = members.get(name);
    if (range == null) {
      throw new InputException(
          input,
          "its samples are missing: it holds no plain file " + quote(name),
          "Links are not followed; pack the data file itself.");
    }
    return range;
  }
}
