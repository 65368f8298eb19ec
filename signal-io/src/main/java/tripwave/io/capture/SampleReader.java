package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import tripwave.io.InputException;
import tripwave.io.capture.internal.Decoder;

/**
 * One pass over a capture, as interleaved 16-bit I/Q words. Real input has a Q of zero.
 *
 * <p>A reader belongs to one thread. Readers of the same capture may run side by side.
 */
public final class SampleReader implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Capture capture;
  private final InputStream in;
  private final Decoder decoder;
  private final BadSamples faults;
  private final double gain;
  private final boolean faultless;
  private final byte[] bytes;
  private int held;
  private long position;

  SampleReader(Capture capture, InputStream in, Decoder decoder, BadSamples faults, long position) {
    this.capture = capture;
    this.in = in;
    this.decoder = decoder;
    this.faults = faults;
    this.position = position;
    gain = capture.gain();
    faultless = !capture.format().word().isFloat() && gain <= 1;
    bytes = new byte[bufferBytes(decoder.frameBytes())];
  }

  static int bufferBytes(int frameBytes) {
    return Math.max(1, BUFFER_BYTES / frameBytes) * frameBytes;
  }

  /** Reads up to {@code iq.length / 2} samples; see {@link #read(short[], int, int)}. */
  public int read(short[] iq) {
    return read(iq, 0, iq.length / 2);
  }

  /**
   * Reads up to {@code count} samples into {@code iq}, from its sample {@code first} on. A file
   * fills the block unless it ends. Live input waits for one sample, then gives what has arrived.
   *
   * @return how many samples were read, or -1 at the end
   */
  public int read(short[] iq, int first, int count) {
    return read(iq, first, count, !capture.isLive());
  }

  /** Like {@link #read(short[], int, int)}, but live input too fills the block unless it ends. */
  public int readFully(short[] iq, int first, int count) {
    return read(iq, first, count, true);
  }

  private int read(short[] iq, int first, int count, boolean fill) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int frameBytes = decoder.frameBytes();
    int done = 0;
    while (done < count && (fill || done == 0)) {
      int arrived = fetch((int) Math.min(bytes.length, (long) (count - done) * frameBytes));
      if (arrived < 0) {
        return done == 0 ? -1 : done;
      }
      held += arrived;
      int frames = held / frameBytes;
      decode(frames, iq, first + done);
      held -= frames * frameBytes;
      System.arraycopy(bytes, frames * frameBytes, bytes, 0, held);
      position += frames;
      done += frames;
    }
    return done;
  }

  /** Returns the index of the next sample. */
  public long position() {
    return position;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.reading(capture.name(), e);
    }
  }

  private int fetch(int upTo) {
    try {
      int arrived = in.read(bytes, held, upTo - held);
      if (arrived < 0 && held > 0) {
        faults.endedWith(held);
      }
      return arrived;
    } catch (IOException e) {
      throw InputException.reading(capture.name(), e);
    }
  }

  private void decode(int frames, short[] iq, int to) {
    if (faultless) {
      decoder.decode(bytes, 0, frames, gain, iq, to);
      return;
    }
    for (int from = 0; from < frames; ) {
      int claim = faults.claim(position + from, frames - from);
      decoder.decode(bytes, from, Math.abs(claim), gain, iq, to + from);
      if (claim > 0) {
        faults.add(decoder.clipped, decoder.notFinite);
      }
      from += Math.abs(claim);
    }
  }
}
