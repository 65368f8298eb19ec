package tripwave.model.fft;

import java.util.Objects;
import tripwave.model.SettingException;
import tripwave.model.internal.PackedSamples;

/**
 * The bit-true model of the FFT core: radix 2<sup>2</sup>, decimating in frequency.
 *
 * <p>It works on a batch of frames, held as a row for each position with an entry for each frame.
 * {@link #load} some frames, {@link #transform} them, and read {@link #real} and {@link
 * #imaginary}. It is quickest with a few hundred frames.
 */
public final class FixedFft {
  private static final int ONE = 1 << FftTables.FRACTION_BITS;

  private static final int TILE = 16;

  private final FftSizes sizes;
  private final int capacity;
  private final int[] weights;
  private final int[][] re;
  private final int[][] im;
  private final PackedSamples packer;
  private final int[] tile;
  private int[] spare;

  /** Twiddle factors, by the base-2 logarithm of the length that was split. */
  private final int[][] cosines;

  private final int[][] sines;

  /** Makes room for a batch of {@code capacity} frames. */
  public FixedFft(FftSizes sizes, int capacity) {
    SettingException.requireWithin("capacity", capacity, 1, 4096);
    this.sizes = sizes;
    this.capacity = capacity;
    this.weights = FftTables.window(sizes.window(), sizes.points());
    this.re = new int[sizes.points()][capacity];
    this.im = new int[sizes.points()][capacity];
    this.tile = new int[TILE * sizes.points()];
    this.packer = new PackedSamples(tile.length);
    this.spare = new int[capacity];
    this.cosines = new int[sizes.stages() + 1][];
    this.sines = new int[sizes.stages() + 1][];
    for (int length = sizes.points(); length > 4; length /= FftSizes.radixAt(length)) {
      cosines[Integer.numberOfTrailingZeros(length)] = FftTables.twiddleReal(length);
      sines[Integer.numberOfTrailingZeros(length)] = FftTables.twiddleImaginary(length);
    }
  }

  /**
   * Loads {@code frames} successive frames of interleaved 16-bit I and Q, from sample {@code first}
   * on, as frames {@code slot} and up of the batch. The top {@code sampleBits} of each word count.
   */
  public void load(short[] iq, int first, int slot, int frames) {
    int points = sizes.points();
    Objects.checkFromIndexSize(slot, frames, capacity);
    Objects.checkFromIndexSize(first, frames * points, iq.length / 2);
    int unused = 16 - sizes.sampleBits();
    // A cache line of each row at a time, while those frames' samples stay in the cache.
    for (int from = 0; from < frames; from += TILE) {
      int count = Math.min(TILE, frames - from);
      packer.copy(iq, first + from * points, count * points, tile);
      for (int n = 0; n < points; n++) {
        int[] row = re[n];
        for (int f = 0; f < count; f++) {
          row[slot + from + f] = tile[(f * points + n) & (tile.length - 1)];
        }
      }
    }
    for (int n = 0; n < points; n++) {
      Rows.unpack(re[n], im[n], unused, slot, slot + frames);
    }
  }

  /** Transforms the first {@code frames} of the batch in place. Load each anew before the next. */
  public void transform(int frames) {
    Objects.checkFromIndexSize(0, frames, capacity);
    split(0, sizes.points(), -FftSizes.FRACTION_BITS, frames);
  }

  /**
   * Returns the real part of a bin in each frame. Bin 0 is the centre frequency, and the upper half
   * are the negative frequencies. The array is the model's own, until the next load.
   */
  public int[] real(int bin) {
    return re[positionOf(bin)];
  }

  /** Returns the imaginary part of a bin in each frame, as {@link #real} does. */
  public int[] imaginary(int bin) {
    return im[positionOf(bin)];
  }

  private int positionOf(int bin) {
    return Integer.reverse(Objects.checkIndex(bin, sizes.points())) >>> (32 - sizes.stages());
  }

  /** Transforms {@code length} rows, whose least bit stands for 2 to the {@code exponent}. */
  private void split(int start, int length, int exponent, int frames) {
    int radix = FftSizes.radixAt(length);
    int branch = length / radix;
    int next = sizes.exponentAfter(sizes.stages() - Integer.numberOfTrailingZeros(branch));
    for (int n = 0; n < branch; n++) {
      for (int at = n; length == sizes.points() && at < length; at += branch) {
        Rows.weigh(re[at], weights[at], frames);
        Rows.weigh(im[at], weights[at], frames);
      }
      if (radix == 4) {
        radixFour(start + n, branch, frames);
      } else {
        butterfly(start + n, start + n + branch, frames);
      }
      for (int at = n; branch > 1 && at < length; at += branch) {
        twiddle(start, at, length, next - exponent, frames);
      }
    }
    for (int at = 0; branch > 1 && at < length; at += branch) {
      split(start + at, branch, next, frames);
    }
  }

  private void radixFour(int first, int apart, int frames) {
    int second = first + apart;
    int third = second + apart;
    int fourth = third + apart;
    butterfly(first, third, frames);
    butterfly(second, fourth, frames);
    butterfly(first, second, frames);

    // The fourth is first turned by -j, which crosses its parts. Rows change places, not contents.
    Rows.butterfly(re[third], im[fourth], frames);
    Rows.butterfly(im[third], re[fourth], frames);
    int[] sum = im[third];
    im[third] = re[fourth];
    re[fourth] = im[fourth];
    im[fourth] = sum;
  }

  private void butterfly(int upper, int lower, int frames) {
    Rows.butterfly(re[upper], re[lower], frames);
    Rows.butterfly(im[upper], im[lower], frames);
  }

  private void twiddle(int start, int position, int length, int dropped, int frames) {
    int at = start + position;
    if (dropped > 0) {
      Rows.round(re[at], dropped, frames);
      Rows.round(im[at], dropped, frames);
    }
    int table = Integer.numberOfTrailingZeros(length);
    int c = cosines[table][position];
    int d = sines[table][position];
    if (c != ONE || d != 0) {
      int[] real = spare;
      Rows.combine(re[at], c, im[at], d, real, frames);
      Rows.combine(re[at], d, im[at], -c, im[at], frames);
      spare = re[at];
      re[at] = real;
    }
  }
}
