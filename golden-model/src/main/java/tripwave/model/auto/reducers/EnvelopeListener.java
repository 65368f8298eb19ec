package tripwave.model.auto.reducers;

/** Receives the envelope reducer's output. */
public interface EnvelopeListener {
  /** Takes the next block's exact sums of I, of Q and of I&sup2; + Q&sup2;, in 16-bit words. */
  void block(int sumI, int sumQ, long energy);
}
