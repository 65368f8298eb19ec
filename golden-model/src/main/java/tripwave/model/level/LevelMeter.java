package tripwave.model.level;

import java.util.function.IntUnaryOperator;
import tripwave.model.internal.Require;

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

  private final int droppedBits;

  /** Indexed by the low bits of {@link #keyOf}. */
  private final short[] outputs = new short[32 << MANTISSA_BITS];

  private LevelMeter(int sampleBits, IntUnaryOperator fromLevel) {
    Require.within("sample bits", sampleBits, 8, 16);
    droppedBits = 16 - sampleBits;
    int[] fractions = LOG.entries();
    for (int key = 0; key < (2 * sampleBits) << MANTISSA_BITS; key++) {
      int topBit = key >> MANTISSA_BITS;
      int mantissa = key % fractions.length;
      int level = ((topBit + 2 * droppedBits) << LOG.fractionBits()) + fractions[mantissa];
      int slot = (keyOf(0.5) + key) & (outputs.length - 1);
      outputs[slot] = (short) fromLevel.applyAsInt(level);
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
    if (stride == 1) {
      // A step that the compiler knows lets it drop the bounds checks.
      for (int n = first, offset = outFirst - first; n < first + count; n++) {
        out[n + offset] = measure(iq[2 * n] >> drop, iq[2 * n + 1] >> drop, table);
      }
      return;
    }
    for (int n = 0, word = 2 * first; n < count; n++, word += 2 * stride) {
      out[outFirst + n] = measure(iq[word] >> drop, iq[word + 1] >> drop, table);
    }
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
