package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.internal.BlockStream;

/** Samples as a SigMF data file must hold them: no partial frame, and 24 bits widened to 32. */
final class WholeFrames extends BlockStream {
  private final SampleFormat format;
  private final int frameBytes;
  private byte[] block = new byte[0];
  private int next;

  WholeFrames(InputStream source, SampleFormat format, int frameBytes) {
    super(source);
    this.format = format;
    this.frameBytes = frameBytes;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (next == block.length) {
      refill();
    }
    int count = Math.min(length, block.length - next);
    System.arraycopy(block, next, buffer, offset, count);
    next += count;
    return block.length == 0 ? -1 : count;
  }

  private void refill() throws IOException {
    byte[] stored = source.readNBytes(SampleReader.bufferBytes(frameBytes));
    int whole = stored.length / frameBytes * frameBytes;
    next = 0;
    if (format.word() == Word.S24) {
      block = new byte[whole / 3 * 4];
      for (int word = 0; word < whole / 3; word++) {
        System.arraycopy(stored, 3 * word, block, 4 * word + (format.bigEndian() ? 0 : 1), 3);
      }
    } else {
      block = whole == stored.length ? stored : Arrays.copyOf(stored, whole);
    }
  }
}
