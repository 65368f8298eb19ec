package tripwave.model.level;

import java.util.function.IntUnaryOperator;
import tripwave.model.SettingException;
import tripwave.model.internal.PackedSamples;

/**
 * The bit-true front end: from I/Q words to log power, and on to bins.
 *
 * <p>Samples are interleaved 16-bit words at full scale. A narrower core sees their top bits. A
 * word {@code x} stands for {@code x + 1/2}, the middle of its step, so dropping bits adds no bias,
 * the power is never zero, and the most negative word is no special case.
 *
 * <p>A level is log2 of the power in steps of 1/64 (0.047 dB), on one scale for every width.
 */
public final class LevelMeter {
  /** The logarithm that the model and the cores use. */
  public static final Log2Table LOG = new Log2Table(6, 6);

  /** How many levels there are. */
  public static final int LEVELS = 32 << LOG.fractionBits();

  private static final int MANTISSA_BITS = 6;
  private static final int FULL_SCALE_LEVEL = 31 << LOG.fractionBits();
  private static final double DB_PER_LEVEL = 10 * Math.log10(2) / (1 << LOG.fractionBits());

  private static final int LEAST_RUN = 64;
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final int droppedBits;

  /** The same outputs, by a power's leading zeros and then its top seven bits. */
  private final short[] byZeros = new short[32 << MANTISSA_BITS];

  /** Indexed by the low bits of {@link #keyOf}. */
  private final short[] outputs = new short[32 << MANTISSA_BITS];

  private LevelMeter(int sampleBits, IntUnaryOperator fromLevel) {
    SettingException.requireWithin("sample bits", sampleBits, 8, 16);
    droppedBits = 16 - sampleBits;
    int[] fractions = LOG.entries();
    for (int key = 0; key < (2 * sampleBits) << MANTISSA_BITS; key++) {
      int topBit = key >> MANTISSA_BITS;
      int mantissa = key % fractions.length;
      int level = ((topBit + 2 * droppedBits) << LOG.fractionBits()) + fractions[mantissa];
      int slot = (keyOf(0.5) + key) & (outputs.length - 1);
      outputs[slot] = (short) fromLevel.applyAsInt(level);
      byZeros[(((32 - topBit) << MANTISSA_BITS) + mantissa) & (byZeros.length - 1)] = outputs[slot];
    }
  }

  /** Returns a meter that gives each sample's level. */
  public static LevelMeter levels(int sampleBits) {
    return new LevelMeter(sampleBits, level -> level);
  }

  /** Returns a meter that gives each sample's bin. */
  public static LevelMeter bins(int sampleBits, Binning binning) {
    return new LevelMeter(sampleBits, binning::binOf);
  }

  /** Returns a level in dB, where 0 dB is a full-scale complex tone. */
  public static double decibelsOf(double level) {
    return (level - FULL_SCALE_LEVEL) * DB_PER_LEVEL;
  }

  /** Returns the level of a power in dB; the inverse of {@link #decibelsOf}. */
  public static double levelOf(double decibels) {
    return decibels / DB_PER_LEVEL + FULL_SCALE_LEVEL;
  }

  /** Measures one sample. */
  public int measure(short inPhase, short quadrature) {
    return measure(inPhase >> droppedBits, quadrature >> droppedBits, outputs);
  }

  /**
   * Measures {@code count} samples of {@code iq}, {@code stride} apart from sample {@code first}
   * on, into {@code out} from index {@code outFirst}.
   */
  public void measure(short[] iq, int first, int stride, int count, short[] out, int outFirst) {
    short[] table = outputs;
    int drop = droppedBits;
    if (stride == 1 && count >= LEAST_RUN) {
      Scratch scratch = SCRATCH.get();
      for (int done = 0; done < count; done += Scratch.SIZE) {
        measureRun(
            iq, first + done, Math.min(Scratch.SIZE, count - done), out, outFirst + done, scratch);
      }
      return;
    }
    for (int n = 0, word = 2 * first; n < count; n++, word += 2 * stride) {
      out[outFirst + n] = measure(iq[word] >> drop, iq[word + 1] >> drop, table);
    }
  }

  private void measureRun(
      short[] iq, int first, int count, short[] out, int outFirst, Scratch scratch) {
    int[] powers = scratch.powers;
    scratch.packer.copy(iq, first, count, powers);
    int shift = 16 + droppedBits;
    for (int n = 0; n < count; n++) {
      int i = powers[n] << 16 >> shift;
      int q = powers[n] >> shift;
      // Half of (2i + 1)^2 + (2q + 1)^2, which just fits without a sign.
      powers[n] = ((i * (i + 1) + q * (q + 1)) << 1) + 1;
    }
    short[] table = byZeros;
    for (int n = 0; n < count; n++) {
      int zeros = Integer.numberOfLeadingZeros(powers[n]);
      out[outFirst + n] =
          table[
              ((zeros << MANTISSA_BITS) + (powers[n] << zeros >>> (31 - MANTISSA_BITS)))
                  & (table.length - 1)];
    }
  }

  /** A meter may be shared between threads, so each has its own room to work in. */
  private static final class Scratch {
    static final int SIZE = 1024;
    final PackedSamples packer = new PackedSamples(SIZE);
    final int[] powers = new int[SIZE];
  }

  private static short measure(int i, int q, short[] table) {
    // A quarter of (2i + 1)^2 + (2q + 1)^2. The whole part fits an int, so the double is exact.
    return table[keyOf(i * i + i + q * q + q + 0.5) & (table.length - 1)];
  }

  /** A double's top bits are the place of its leading one, and the bits that follow it. */
  private static int keyOf(double quarterPower) {
    return (int) (Double.doubleToRawLongBits(quarterPower) >>> (52 - MANTISSA_BITS));
  }
}
