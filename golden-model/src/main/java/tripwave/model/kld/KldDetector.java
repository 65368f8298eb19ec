package tripwave.model.kld;

/** The fixed-point divergence detector, wherever it runs: in the model, a simulator or a board. */
public interface KldDetector {
  /** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  void accept(short[] iq, int first, int count);

  /** Returns once the listener has heard all that the samples so far give. */
  void flush();

  /** Flushes, and ends an event that is still open. No samples may follow. */
  void finish();
}
