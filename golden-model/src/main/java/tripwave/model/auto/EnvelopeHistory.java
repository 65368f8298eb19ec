package tripwave.model.auto;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The envelope reducer's latest blocks, each as its mean and its variance about that mean. */
final class EnvelopeHistory {
  private final int block;
  private float[] meanI = new float[1 << 12];
  private float[] meanQ = new float[meanI.length];
  private float[] variance = new float[meanI.length];
  private long first;
  private int count;

  EnvelopeHistory(int block) {
    this.block = block;
  }

  void add(int sumI, int sumQ, long energy) {
    if (count == variance.length) {
      meanI = Arrays.copyOf(meanI, 2 * count);
      meanQ = Arrays.copyOf(meanQ, 2 * count);
      variance = Arrays.copyOf(variance, 2 * count);
    }
    double each = 1.0 / block;
    double i = sumI * each;
    double q = sumQ * each;
    meanI[count] = (float) i;
    meanQ[count] = (float) q;
    variance[count++] = (float) Math.max(0, (double) energy * each - i * i - q * q);
  }

  /** Returns the first sample that is held. */
  long start() {
    return first * block;
  }

  /** Returns the sample after the last block. */
  long end() {
    return (first + count) * block;
  }

  /** Tells whether the blocks so far fill groups of this many, which is a power of two. */
  boolean isMultipleOf(int blocks) {
    return ((first + count) & (blocks - 1)) == 0;
  }

  /** Returns the mean power of the last few blocks, less a DC offset. */
  double latest(int blocks, Envelope.Offset dc) {
    double sum = 0;
    for (int n = count - blocks; n < count; n++) {
      sum += dc.powerOf(meanI[n], meanQ[n], variance[n]);
    }
    return sum / blocks;
  }

  /** Returns the blocks between two samples, and forgets those before. */
  Envelope cut(long from, long to, double step, Envelope.@Nullable Offset known) {
    int dropped = (int) (from / block - first);
    for (float[] values : List.of(meanI, meanQ, variance)) {
      System.arraycopy(values, dropped, values, 0, count - dropped);
    }
    first += dropped;
    count -= dropped;
    int length = (int) (to / block - first);
    Envelope.Offset dc = known == null ? offset(length) : known;
    // A quiet 8-bit signal is mostly one value, and its rare other counts are no bursts.
    float least = (float) Math.max(1, step * step / 12);
    float[] power = new float[length];
    float[] whole = new float[length];
    Envelope.Offset plain = new Envelope.Offset(dc.i(), dc.q(), 1);
    double rest = 0;
    for (int n = 0; n < length; n++) {
      power[n] = Math.max(least, dc.powerOf(meanI[n], meanQ[n], variance[n]));
      whole[n] = Math.max(least, plain.powerOf(meanI[n], meanQ[n], variance[n]));
      rest += whole[n];
    }
    // An offset that wanders and outweighs all else is a carrier at the centre frequency.
    if (dc.weight() < 0.5 && dc.i() * dc.i() + dc.q() * dc.q() > rest / length) {
      for (int n = 0; n < length; n++) {
        whole[n] = Math.max(least, variance[n] + meanI[n] * meanI[n] + meanQ[n] * meanQ[n]);
      }
    }
    return new Envelope(first * block, block, power, whole, dc);
  }

  /** An offset that wanders is trusted as little as it takes to hide its wander in the noise. */
  private Envelope.Offset offset(int length) {
    int stride = length / 4096 + 1;
    float[] i = thinned(meanI, length, stride);
    float[] q = thinned(meanQ, length, stride);
    float middleI = Ranks.of(i, 0.5);
    float middleQ = Ranks.of(q, 0.5);
    float[] wander = new float[i.length];
    for (int n = 0; n < i.length; n++) {
      wander[n] = (i[n] - middleI) * (i[n] - middleI) + (q[n] - middleQ) * (q[n] - middleQ);
    }
    float noise = Ranks.of(thinned(variance, length, stride), 0.25);
    return new Envelope.Offset(
        middleI, middleQ, Math.min(1, (noise + 1) / (8 * Ranks.of(wander, 0.25) + 1)));
  }

  private static float[] thinned(float[] values, int length, int stride) {
    float[] kept = new float[(length - 1) / stride + 1];
    for (int n = 0; n < kept.length; n++) {
      kept[n] = values[n * stride];
    }
    return kept;
  }
}
