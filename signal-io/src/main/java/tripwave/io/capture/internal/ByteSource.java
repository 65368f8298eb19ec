package tripwave.io.capture.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import tripwave.io.Input;

/** Bytes that can be opened from their start: an input, or a member of an archive. */
public interface ByteSource {
  /** Opens the bytes from the start. */
  InputStream open() throws IOException;

  /** Returns how many there are, unless it takes reading them all to tell. */
  OptionalLong size();

  /** Returns the bytes of {@code input}. */
  static ByteSource of(Input input) {
    return new ByteSource() {
      @Override
      public InputStream open() {
        return input.open();
      }

      @Override
      public OptionalLong size() {
        return input.size();
      }
    };
  }
}
