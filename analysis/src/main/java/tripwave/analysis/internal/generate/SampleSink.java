package tripwave.analysis.internal.generate;

/** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
public interface SampleSink {
  void accept(short[] iq, int first, int count);
}
