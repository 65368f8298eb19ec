package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import tripwave.io.AtomicFile;
import tripwave.io.InputException;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.format.SigmfPair;

/**
 * Writes parts of a capture into a folder, each as a SigMF recording with its own time and centre
 * frequency. A clip appears whole or not at all, and never replaces a file.
 */
public final class SigmfClips {
  /**
   * The samples from {@code start} up to {@code end}.
   *
   * @param clock the time of the first, for a capture that gives none
   * @param annotation what it holds, in the positions of the whole capture
   */
  public record Clip(
      long start, long end, Optional<Instant> clock, String generator, Annotation annotation) {}

  /** Gives samples as a {@link SampleReader} gave them. */
  public interface Words {
    /** Puts {@code count} samples of interleaved I and Q at the start of an array. */
    void read(long first, short[] into, int count);
  }

  private interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BLOCK = 1 << 15;

  private final Capture capture;
  private final Path folder;
  private final String stem;

  /** Makes the folder, and fails now if it cannot be written. */
  public SigmfClips(Capture capture, Path folder) {
    this.capture = capture;
    this.folder = folder;
    this.stem =
        capture.files().isEmpty()
            ? "live"
            : String.valueOf(SigmfAnnotator.baseOf(capture).getFileName());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Files.exists(folder)
          ? new InputException(folder, "is not a folder", "Name a folder for the clips.")
          : InputException.writing(folder, e);
    }
    AtomicFile.check(folder.resolve(stem + SigmfPair.META + ".new"), List.of());
  }

  /** Returns the size of the recordings that are in the folder already. */
  public long bytesInFolder() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().matches("(?s).*\\.sigmf-(data|meta)"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    } catch (IOException e) {
      throw InputException.reading(folder, e);
    }
  }

  /** Returns the bytes that each sample of a clip takes. */
  public int bytesEach() {
    return capture.isSeekable()
        ? SigmfAnnotator.storedFormat(capture).bytes() * capture.channels()
        : wordsFormat().bytes();
  }

  /** Writes the bytes of a seekable capture as they are, and returns the size of the two files. */
  public long copy(Clip clip) {
    CaptureLayout layout = capture.layout();
    return save(
        clip,
        SigmfAnnotator.storedFormat(capture),
        capture.channels(),
        out -> {
          try (InputStream in =
              new WholeFrames(
                  layout.payload.openAt(clip.start * layout.frameBytes()),
                  layout.format,
                  layout.frameBytes())) {
            IOUtils.copyLarge(in, out, 0, (clip.end - clip.start) * bytesEach());
          }
        });
  }

  /**
   * Likewise from words that were read. Those of 8- and 16-bit samples become those samples again.
   */
  public long write(Clip clip, Words words) {
    SampleFormat format = wordsFormat();
    short[] iq = new short[2 * BLOCK];
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK * format.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    double gain = capture.gain();
    return save(
        clip,
        format,
        1,
        out -> {
          for (long at = clip.start; at < clip.end; at += BLOCK) {
            int count = (int) Math.min(BLOCK, clip.end - at);
            words.read(at, iq, count);
            bytes.clear();
            for (int n = 0; n < 2 * count; n += format.complex() ? 1 : 2) {
              switch (format.word()) {
                case U8 -> bytes.put((byte) ((iq[n] >> 8) + 128));
                case S8 -> bytes.put((byte) (iq[n] >> 8));
                case S16 -> bytes.putShort((short) Math.round(iq[n] / gain));
                default -> bytes.putFloat((float) (iq[n] / gain / 32_768));
              }
            }
            out.write(bytes.array(), 0, bytes.position());
          }
        });
  }

  private SampleFormat wordsFormat() {
    Word own = capture.format().word();
    boolean exact = own == Word.S16 ? capture.gain() >= 1 : own.bytes() == 1 && capture.gain() == 1;
    return new SampleFormat(capture.format().complex(), exact ? own : Word.F32, false);
  }

  private long save(Clip clip, SampleFormat format, int channels, Body body) {
    String first = String.format(Locale.ROOT, "%s-%012d", stem, clip.annotation.start());
    String name = first;
    for (int n = 2;
        Files.exists(folder.resolve(name + SigmfPair.DATA))
            || Files.exists(folder.resolve(name + SigmfPair.META));
        n++) {
      name = first + "-" + n;
    }
    Path data = folder.resolve(name + SigmfPair.DATA);
    Path meta = folder.resolve(name + SigmfPair.META);
    try (AtomicFile samples = AtomicFile.create(data, capture.files());
        AtomicFile metadata = AtomicFile.create(meta, capture.files())) {
      body.writeTo(samples.stream());
      metadata
          .writer()
          .write(SigmfDraft.ofClip(capture, format, channels, clip).text(meta.toString()));
      // Both are on the disk before either is in place, so a full disk leaves no half of a pair.
      metadata.writer().flush();
      samples.commit();
      metadata.commit();
      return Files.size(data) + Files.size(meta);
    } catch (IOException e) {
      throw InputException.writing(data, e);
    }
  }
}
