package tripwave.model.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/**
 * Copies interleaved I and Q into one int for each sample, Q above I. Java 17 vectorises no loop
 * that reads every other short, but it does this copy, and then loops over the ints.
 */
public final class PackedSamples {
  private final ShortBuffer shorts;
  private final IntBuffer ints;

  /** Makes room for this many samples at once. */
  public PackedSamples(int capacity) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * capacity).order(ByteOrder.LITTLE_ENDIAN);
    shorts = bytes.asShortBuffer();
    ints = bytes.asIntBuffer();
  }

  /** Puts {@code count} samples, from sample {@code first} on, at the start of an array. */
  public void copy(short[] iq, int first, int count, int[] into) {
    shorts.put(0, iq, 2 * first, 2 * count);
    ints.get(0, into, 0, count);
  }
}
