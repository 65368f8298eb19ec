package tripwave.analysis.internal.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleReader;
import tripwave.model.SettingException;

/** A capture as the words that a simulated converter plays, in a temporary file. */
public record PlayedFile(
    Path path, long samples, OptionalDouble rate, OptionalDouble frequency, List<Path> sources)
    implements AutoCloseable {
  private static final int BLOCK = 1 << 15;

  /** Converts a capture, with no gain unless the hints give one. */
  public static PlayedFile of(Input input, CaptureHints hints) {
    if (input.isLive()) {
      throw new SettingException(
          "`play` takes a file, and " + input.name() + " is a stream\nRecord it first.");
    }
    try (Capture capture = Capture.open(input, hints.gain() == null ? hints.withGain(1.0) : hints);
        SampleReader reader = capture.reader()) {
      Path path = Files.createTempFile("tripwave-play-", ".cs16");
      path.toFile().deleteOnExit();
      long samples = 0;
      short[] iq = new short[2 * BLOCK];
      ByteBuffer bytes = ByteBuffer.allocate(4 * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
      try (OutputStream out = Files.newOutputStream(path)) {
        for (int count; (count = reader.read(iq)) > 0; samples += count) {
          bytes.asShortBuffer().put(iq, 0, 2 * count);
          out.write(bytes.array(), 0, 4 * count);
        }
      }
      return new PlayedFile(path, samples, capture.rate(), capture.frequency(), capture.files());
    } catch (IOException e) {
      throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw InputException.writing(path, e);
    }
  }
}
