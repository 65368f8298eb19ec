package tripwave.io.internal;

import java.util.HexFormat;
import java.util.Map;
import tripwave.io.Input;
import tripwave.io.InputException;

/** Names the archives and documents that are not read, so that none is taken for data. */
public final class ForeignFormats {
  private static final Map<String, String> PACKED =
      Map.of("504b0304", "zip", "377abcaf271c", "7z", "526172211a07", "RAR", "04224d18", "LZ4");
  private static final Map<String, String> OTHER =
      Map.of(
          "d0cf11e0a1b11ae1", "an old Office document",
          "894844460d0a", "an HDF5 file",
          "4d41544c414220", "a MATLAB file",
          "255044462d", "a PDF document",
          "89504e470d0a", "a PNG picture",
          "726966662e91cf11", "Wave64 audio",
          "664c614300", "FLAC audio");

  private ForeignFormats() {}

  /** Throws if {@code head} starts such a file. */
  public static void refuse(Input input, byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
    PACKED.forEach(
        (magic, name) -> {
          if (start.startsWith(magic)) {
            throw new InputException(
                input, "is packed with " + name, "Unpack it, and name one of its files.");
          }
        });
    OTHER.forEach(
        (magic, name) -> {
          if (start.startsWith(magic)) {
            throw new InputException(
                input, "is " + name, "Export a table as CSV, or samples as WAV or raw I/Q.");
          }
        });
  }
}
