package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.ByteSource;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.Zip;

/** A tar or zip archive that holds a recording. It is read in place; nothing is ever extracted. */
final class Archive {
  private static final String TAR_MAGIC = "ustar";
  private static final int TAR_MAGIC_AT = 257;

  private Archive() {}

  static boolean recognises(Input input, byte[] head) {
    return new String(head, ISO_8859_1).startsWith(TAR_MAGIC, TAR_MAGIC_AT)
        || (Zip.begins(head)
            && input.size().isPresent()
            && SigmfArchive.isIn(zipMembers(input).keySet()));
  }

  static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    if (input.isLive()) {
      throw new InputException(
          input, "is an archive, which cannot be read from a pipe", "Save it to a file first.");
    }
    boolean zip = Zip.begins(input.peek(4));
    Map<String, ByteRanges> members = zip ? zipMembers(input) : TarIndex.of(input);
    CaptureLayout layout =
        SigmfArchive.isIn(members.keySet())
            ? SigmfArchive.parse(input, members, hints)
            : RohdeSchwarzArchive.parse(input, members, hints)
                .orElseThrow(
                    () ->
                        new InputException(
                            input,
                            "is an archive with no .sigmf-meta file or iq-tar description in it",
                            "Unpack it, and name a file."));
    layout.packed = zip;
    return layout;
  }

  private static Map<String, ByteRanges> zipMembers(Input input) {
    Path file = input.path().orElseThrow();
    Map<String, ByteRanges> members = new LinkedHashMap<>();
    try {
      Zip.members(file)
          .forEach(
              (name, size) ->
                  members.put(
                      name,
                      new ByteRanges(
                          new ZipMember(file, name, size),
                          List.of(new ByteRanges.Range(0, size)))));
    } catch (IOException e) {
      throw InputException.reading(input, e);
    }
    return members;
  }

  private record ZipMember(Path file, String name, long bytes) implements ByteSource {
    @Override
    public InputStream open() throws IOException {
      return Zip.open(file, name);
    }

    @Override
    public OptionalLong size() {
      return OptionalLong.of(bytes);
    }
  }
}
