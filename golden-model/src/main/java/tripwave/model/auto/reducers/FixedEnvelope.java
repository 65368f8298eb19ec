package tripwave.model.auto.reducers;

import java.util.Objects;
import tripwave.model.SettingException;
import tripwave.model.internal.PackedSamples;

/**
 * The bit-true envelope reducer. The sums of I and Q let the host take out any DC offset
 * afterwards, so the reducer needs no filter that would have to settle. Nothing is rounded, and a
 * last partial block gives nothing.
 */
public final class FixedEnvelope {
  /** The shortest block, in samples. */
  public static final int SHORTEST_BLOCK = 16;

  /** The longest block, whose sums of I and Q just fit 32 bits. */
  public static final int LONGEST_BLOCK = 1 << 16;

  private final int block;
  private final EnvelopeListener listener;
  private final int[] packed = new int[1024];
  private final int[] powers = new int[packed.length];
  private final PackedSamples packer = new PackedSamples(packed.length);
  private int filled;
  private int sumI;
  private int sumQ;
  private long energy;

  /** Sums blocks of {@code block} samples. */
  public FixedEnvelope(int block, EnvelopeListener listener) {
    SettingException.requireWithin("block", block, SHORTEST_BLOCK, LONGEST_BLOCK);
    this.block = block;
    this.listener = listener;
  }

  /** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    for (int done = 0; done < count; done += packed.length) {
      int part = Math.min(packed.length, count - done);
      packer.copy(iq, first + done, part, packed);
      for (int n = 0; n < part; n++) {
        int i = packed[n] << 16 >> 16;
        int q = packed[n] >> 16;
        powers[n] = i * i + q * q;
      }
      sum(part);
    }
  }

  private void sum(int end) {
    for (int next = 0; next < end; ) {
      int taken = Math.min(block - filled, end - next);
      add(next, next + taken);
      next += taken;
      filled += taken;
      if (filled == block) {
        listener.block(sumI, sumQ, energy);
        filled = 0;
        sumI = 0;
        sumQ = 0;
        energy = 0;
      }
    }
  }

  private void add(int from, int to) {
    int inPhase = 0;
    int quadrature = 0;
    long squares = 0;
    for (int n = from; n < to; n++) {
      inPhase += (short) packed[n];
      quadrature += packed[n] >> 16;
      squares += Integer.toUnsignedLong(powers[n]);
    }
    sumI += inPhase;
    sumQ += quadrature;
    energy += squares;
  }
}
