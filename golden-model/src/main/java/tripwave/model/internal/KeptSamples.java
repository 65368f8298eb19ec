package tripwave.model.internal;

/** Decimation by dropping. */
public final class KeptSamples {
  private KeptSamples() {}

  /** Copies {@code count} I/Q samples, {@code stride} apart. Indices count samples. */
  public static void copy(short[] iq, int first, int stride, int count, short[] out, int outFirst) {
    if (stride == 1) {
      System.arraycopy(iq, 2 * first, out, 2 * outFirst, 2 * count);
      return;
    }
    for (int n = 0; n < count; n++) {
      out[2 * (outFirst + n)] = iq[2 * (first + n * stride)];
      out[2 * (outFirst + n) + 1] = iq[2 * (first + n * stride) + 1];
    }
  }
}
