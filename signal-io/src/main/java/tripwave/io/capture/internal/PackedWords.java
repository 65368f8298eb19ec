package tripwave.io.capture.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Quick loops over little-endian shorts and floats that lie side by side. Java 17 vectorises only a
 * loop over arrays of one type, so words are copied in bulk, or taken four to a long.
 */
final class PackedWords {
  private static final VarHandle SHORTS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long SIGNS = ONES << 15;
  private static final int CHUNK = 2048;

  /** Adding this rounds a small float to a whole number, which is then the sum's low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private final int[] ints = new int[CHUNK];
  private final int[] moreInts = new int[CHUNK];
  private final float[] floats = new float[CHUNK];
  private final float[] moreFloats = new float[CHUNK];
  private final ByteBuffer recast =
      ByteBuffer.allocate(Float.BYTES * CHUNK).order(ByteOrder.nativeOrder());
  private final FloatBuffer asFloats = recast.asFloatBuffer();
  private final IntBuffer asInts = recast.asIntBuffer();

  /** Returns the highest bit in any magnitude, among pairs of shorts. */
  static int topOfShorts(byte[] bytes, int start, int words) {
    long all = 0;
    for (int n = 0; n < words / 4; n++) {
      long four = (long) LONGS.get(bytes, start + 8 * n);
      all |= lessOneIfNegative(four) + ((four & SIGNS) >>> 15);
    }
    for (int n = words & -4; n < words; n++) {
      all |= Math.abs((short) SHORTS.get(bytes, start + 2 * n));
    }
    all |= all >>> 32;
    return Integer.highestOneBit((char) (all | (all >>> 16)));
  }

  /** Returns the largest magnitude among pairs of floats, or one that is not finite. */
  static float peakOfFloats(byte[] bytes, int start, int pairs) {
    int first = 0;
    int second = 0;
    // Without their signs, floats order as their bits do.
    for (int n = 0; n < pairs; n++) {
      long pair = (long) LONGS.get(bytes, start + 8 * n);
      first = Math.max(first, (int) pair & Integer.MAX_VALUE);
      second = Math.max(second, (int) (pair >>> 32) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(Math.max(first, second));
  }

  /** Returns false if the gain is not a small whole number, or a word may not fit. */
  static boolean scaleShorts(byte[] bytes, int start, int words, double gain, short[] iq, int to) {
    if (gain != Math.rint(gain)
        || gain < 1
        || (gain > 1 && !areWithin(bytes, start, words, (int) (Decoder.FULL_SCALE / gain)))) {
      return false;
    }
    littleEndian(bytes, start, Short.BYTES * words).asShortBuffer().get(iq, to, words);
    int factor = (int) gain;
    for (int n = to, end = factor == 1 ? to : to + words; n < end; n++) {
      iq[n] = (short) (iq[n] * factor);
    }
    return true;
  }

  /**
   * Rounds down. Returns false if a word did not fit or was not a number, or if the scale is not a
   * power of two from 1 up, which is what keeps a float's product exact.
   */
  boolean scaleFloats(byte[] bytes, int start, int words, double scale, short[] iq, int to) {
    float factor = (float) scale;
    if (scale < 1 || factor != scale || scale != Math.scalb(1.0, Math.getExponent(scale))) {
      return false;
    }
    FloatBuffer source = littleEndian(bytes, start, Float.BYTES * words).asFloatBuffer();
    int beyond = 0;
    for (int done = 0; done < words; done += CHUNK) {
      int part = Math.min(CHUNK, words - done);
      source.get(floats, 0, part);
      round(floats, moreFloats, factor, part);
      asFloats.put(0, floats, 0, part);
      asInts.get(0, ints, 0, part);
      asFloats.put(0, moreFloats, 0, part);
      asInts.get(0, moreInts, 0, part);
      beyond |= floor(ints, moreInts, part);
      narrow(ints, iq, to + done, part);
    }
    return beyond == 0;
  }

  private static void round(float[] values, float[] errors, float factor, int count) {
    for (int n = 0; n < count; n++) {
      float exact = values[n] * factor;
      float rounded = exact + ROUNDER;
      values[n] = rounded;
      // Adding zero clears the sign of a negative zero.
      errors[n] = exact - (rounded - ROUNDER) + 0f;
    }
  }

  /** Steps down what was rounded up. Returns 0 if all fit a short. */
  private static int floor(int[] rounded, int[] errors, int count) {
    int beyond = 0;
    for (int n = 0; n < count; n++) {
      int word = rounded[n] - ROUNDER_BITS + (errors[n] >> 31);
      rounded[n] = word;
      beyond |= (word - Short.MIN_VALUE) >>> 16;
    }
    return beyond;
  }

  private static void narrow(int[] words, short[] iq, int to, int count) {
    for (int n = 0; n < count; n++) {
      iq[to + n] = (short) words[n];
    }
  }

  /** Tells whether every short is from {@code -limit} up to, but not including, {@code limit}. */
  private static boolean areWithin(byte[] bytes, int start, int words, int limit) {
    long room = (0x8000 - limit) * ONES;
    long over = 0;
    for (int n = 0; n < words / 4; n++) {
      over |= lessOneIfNegative((long) LONGS.get(bytes, start + 8 * n)) + room;
    }
    for (int n = words & -4; n < words; n++) {
      int word = (short) SHORTS.get(bytes, start + 2 * n);
      over |= (word ^ (word >> 15)) + room;
    }
    return (over & SIGNS) == 0;
  }

  /** Returns the magnitudes of four shorts, in ones' complement. */
  private static long lessOneIfNegative(long four) {
    long signs = four & SIGNS;
    return (four & ~SIGNS) ^ (signs - (signs >>> 15));
  }

  private static ByteBuffer littleEndian(byte[] bytes, int start, int length) {
    return ByteBuffer.wrap(bytes, start, length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
