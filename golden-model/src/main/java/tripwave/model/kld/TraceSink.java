package tripwave.model.kld;

/** Takes a statistic, one value for each decimated sample. */
public interface TraceSink {
  /** Takes {@code values[0]}, which is at {@code position}, up to {@code values[count - 1]}. */
  void trace(long position, double[] values, int count);
}
