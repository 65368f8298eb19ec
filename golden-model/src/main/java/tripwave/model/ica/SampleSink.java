package tripwave.model.ica;

/** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
interface SampleSink {
  void accept(short[] iq, int first, int count);
}
