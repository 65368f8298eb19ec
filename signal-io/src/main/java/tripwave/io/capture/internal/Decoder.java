package tripwave.io.capture.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;

/** Turns one channel of stored frames into 16-bit I/Q words. */
public final class Decoder {
  public static final double FULL_SCALE = 32768;
  public static final int SILENT = Integer.MIN_VALUE;

  private static final VarHandle SHORTS = view(short[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle LONGS = view(long[].class);

  private final SampleFormat format;
  private final int frameBytes;
  private final int channelOffset;
  private final boolean packed;
  private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();
  private final PackedWords quick = new PackedWords();
  private final char[] widened = new char[4096];

  /** Samples that did not fit, and samples that were not numbers, in the latest call. */
  public int clipped;

  public int notFinite;

  public Decoder(SampleFormat format, int channels, int channel) {
    this.format = format;
    frameBytes = channels * format.bytes();
    channelOffset = channel * format.bytes();
    packed = format.complex() && channels == 1 && !format.bigEndian();
  }

  public int frameBytes() {
    return frameBytes;
  }

  /**
   * Decodes {@code count} frames from frame {@code from} on, to sample {@code to} of {@code iq}.
   */
  public void decode(byte[] bytes, int from, int count, double gain, short[] iq, int to) {
    clipped = 0;
    notFinite = 0;
    int at = from * frameBytes;
    Word word = format.word();
    if (packed && word.bytes() == 1 && gain == 1) {
      widenBytes(bytes, at, 2 * count, word == Word.U8 ? 0x8080 : 0, iq, 2 * to);
      return;
    }
    boolean fitted =
        packed
            && ((word == Word.S16
                    && PackedWords.scaleShorts(bytes, at, 2 * count, gain, iq, 2 * to))
                || (word == Word.F32
                    && quick.scaleFloats(bytes, at, 2 * count, gain * FULL_SCALE, iq, 2 * to)));
    if (!fitted) {
      decodeAny(bytes, from, count, gain * FULL_SCALE, iq, to);
    }
  }

  /** Returns the larger magnitude of a frame's finite words, as a fraction of full scale. */
  private double magnitude(byte[] bytes, int frame) {
    double i = Math.abs(inPhase(bytes, frame));
    double q = Math.abs(quadrature(bytes, frame));
    return Math.max(Double.isFinite(i) ? i : 0, Double.isFinite(q) ? q : 0);
  }

  /**
   * Returns the binary exponent of the largest finite magnitude among frames, or {@link #SILENT}.
   */
  public int peakExponent(byte[] bytes, int from, int count) {
    double peak = roughPeak(bytes, from, count);
    return peak > 0 ? Math.getExponent(peak) : SILENT;
  }

  private double roughPeak(byte[] bytes, int from, int count) {
    int start = from * frameBytes;
    if (packed && format.word() == Word.S16) {
      return PackedWords.topOfShorts(bytes, start, 2 * count) / FULL_SCALE;
    }
    if (packed && format.word() == Word.F32) {
      float any = PackedWords.peakOfFloats(bytes, start, count);
      if (Float.isFinite(any)) {
        return any;
      }
    }
    double peak = 0;
    for (int frame = from; frame < from + count; frame++) {
      peak = Math.max(peak, magnitude(bytes, frame));
    }
    return peak;
  }

  public double inPhase(byte[] bytes, int frame) {
    return value(bytes, frame * frameBytes + channelOffset);
  }

  public double quadrature(byte[] bytes, int frame) {
    return format.complex()
        ? value(bytes, frame * frameBytes + channelOffset + format.word().bytes())
        : 0;
  }

  /** For unsigned bytes, flipping the top bit and setting the next byte's is (b - 127.5) * 256. */
  private void widenBytes(byte[] bytes, int at, int words, int flip, short[] iq, int to) {
    // Java 17 vectorises no loop from bytes to shorts, but it does Latin-1 and chars to shorts.
    char[] chars = widened;
    for (int done = 0; done < words; done += chars.length) {
      int part = Math.min(chars.length, words - done);
      latin1.decode(ByteBuffer.wrap(bytes, at + done, part), CharBuffer.wrap(chars), false);
      for (int n = 0, first = to + done; n < part; n++) {
        iq[first + n] = (short) ((chars[n] << 8) ^ flip);
      }
    }
  }

  /** Rounds down, since the detectors take a word to stand for the middle of its step. */
  private void decodeAny(byte[] bytes, int from, int count, double scale, short[] iq, int to) {
    for (int n = 0; n < count; n++) {
      double i = inPhase(bytes, from + n);
      double q = quadrature(bytes, from + n);
      if (!Double.isFinite(i) || !Double.isFinite(q)) {
        notFinite++;
        i = 0;
        q = 0;
      }
      i = Math.floor(i * scale);
      q = Math.floor(q * scale);
      if (!fits(i) || !fits(q)) {
        clipped++;
        i = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, i));
        q = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, q));
      }
      iq[2 * (to + n)] = (short) (int) i;
      iq[2 * (to + n) + 1] = (short) (int) q;
    }
  }

  private static boolean fits(double word) {
    return word >= Short.MIN_VALUE && word <= Short.MAX_VALUE;
  }

  private double value(byte[] bytes, int at) {
    return switch (format.word()) {
      case U8 -> ((bytes[at] & 0xff) - 127.5) * 0x1p-7;
      case S8 -> bytes[at] * 0x1p-7;
      case U16 -> (short) (shortAt(bytes, at) ^ Short.MIN_VALUE) * 0x1p-15;
      case S16 -> shortAt(bytes, at) * 0x1p-15;
      case S24 -> tripleAt(bytes, at) * 0x1p-23;
      case U32 -> (intAt(bytes, at) ^ Integer.MIN_VALUE) * 0x1p-31;
      case S32 -> intAt(bytes, at) * 0x1p-31;
      case F32 -> Float.intBitsToFloat(intAt(bytes, at));
      case F64 -> Double.longBitsToDouble(longAt(bytes, at));
    };
  }

  private short shortAt(byte[] bytes, int at) {
    short word = (short) SHORTS.get(bytes, at);
    return format.bigEndian() ? Short.reverseBytes(word) : word;
  }

  private int tripleAt(byte[] bytes, int at) {
    return format.bigEndian()
        ? (bytes[at] << 16) | (shortAt(bytes, at + 1) & 0xffff)
        : (bytes[at + 2] << 16) | (shortAt(bytes, at) & 0xffff);
  }

  private int intAt(byte[] bytes, int at) {
    int word = (int) INTS.get(bytes, at);
    return format.bigEndian() ? Integer.reverseBytes(word) : word;
  }

  private long longAt(byte[] bytes, int at) {
    long word = (long) LONGS.get(bytes, at);
    return format.bigEndian() ? Long.reverseBytes(word) : word;
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
  }
}
