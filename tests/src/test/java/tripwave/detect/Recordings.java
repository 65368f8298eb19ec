package tripwave.detect;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleReader;
import tripwave.model.scene.TddScene;

/** Signals as files, written without the product's help. */
public final class Recordings {
  private static final int FAULTY_EVERY = 50;

  private Recordings() {}

  /** Returns a whole capture as interleaved 16-bit I and Q. */
  public static short[] read(Path file) {
    try (Capture capture = Capture.open(file, CaptureHints.NONE);
        SampleReader reader = capture.reader()) {
      short[] iq = new short[2 * (int) capture.length().orElseThrow()];
      reader.read(iq);
      return iq;
    }
  }

  /** Returns the words in one of the formats cu8, cs8, cs16 and cf32. */
  public static byte[] encode(short[] iq, String format) {
    int width = Integer.parseInt(format.substring(2)) / 8;
    ByteBuffer bytes = ByteBuffer.allocate(width * iq.length).order(ByteOrder.LITTLE_ENDIAN);
    for (short word : iq) {
      switch (format) {
        case "cu8" -> bytes.put((byte) ((word >> 8) + 128));
        case "cs8" -> bytes.put((byte) (word >> 8));
        case "cs16" -> bytes.putShort(word);
        case "cf32" -> bytes.putFloat(word / 32_768f);
        default -> throw new IllegalArgumentException(format);
      }
    }
    return bytes.array();
  }

  /** Writes a long cu8 file of synthetic scenes. One in fifty has the paper's faults. */
  public static Path writeScenes(Path file, int scenes) throws IOException {
    byte[] clean = encode(new TddScene(1, List.of()).next(TddScene.SAMPLES), "cu8");
    byte[] faulty = encode(new TddScene(2, TddScene.paperFaults()).next(TddScene.SAMPLES), "cu8");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int scene = 1; scene <= scenes; scene++) {
        out.write(scene % FAULTY_EVERY == 0 ? faulty : clean);
      }
    }
    return file;
  }

  /** Writes the words in the format that the file's extension names. */
  public static Path write(Path file, short[] iq) throws IOException {
    String name = file.getFileName().toString();
    String extension = name.substring(name.lastIndexOf('.') + 1);
    return switch (extension) {
      case "wav" -> Files.write(file, wav(encode(iq, "cs16")));
      case "sigmf-meta" -> sigmf(file, encode(iq, "cs16"));
      default -> Files.write(file, encode(iq, extension));
    };
  }

  private static byte[] wav(byte[] data) {
    ByteBuffer bytes = ByteBuffer.allocate(44 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("RIFF".getBytes(US_ASCII)).putInt(36 + data.length);
    bytes.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) 1).putShort((short) 2);
    bytes.putInt(1_920_000).putInt(4 * 1_920_000).putShort((short) 4).putShort((short) 16);
    return bytes.put("data".getBytes(US_ASCII)).putInt(data.length).put(data).array();
  }

  private static Path sigmf(Path meta, byte[] data) throws IOException {
    Files.write(Path.of(meta.toString().replace("-meta", "-data")), data);
    return Files.writeString(
        meta,
        """
        {"global": {"core:datatype": "ci16_le", "core:version": "1.2.0", "core:sample_rate": 1920000,
                    "core:description": "<img src=x onerror=console.log(1)>"},
         "captures": [{"core:sample_start": 0}],
         "annotations": [{"core:sample_start": 5, "core:label": "mine"}]}
        """);
  }
}
