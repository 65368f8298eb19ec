package tripwave.rtl.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Text files that travel in the jar. */
final class BundledFiles {
  private BundledFiles() {}

  /** Returns a file beside this class, or from the jar's root if the name starts with a slash. */
  static String of(String name) {
    try (InputStream in = BundledFiles.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from this build of tripwave");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
