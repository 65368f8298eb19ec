package tripwave.model.auto;

import tripwave.model.SettingException;
import tripwave.model.auto.reducers.FixedEnvelope;

/**
 * The scales of time on which an interpreter works, in samples.
 *
 * @param block the envelope reducer's block
 * @param span how much is judged at once, and so how long the first verdict waits
 * @param hop how much more is settled by each later verdict
 * @param step the words that one count of the converter spans, or 0 if that is unknown
 */
public record InterpreterSettings(int block, int span, int hop, double step) {
  private static final int FINEST_BLOCK = 32;
  private static final int USUAL_SPAN = 1 << 21;
  private static final int MOST_BLOCKS = 1 << 19;

  /** Validates the scales. */
  public InterpreterSettings {
    SettingException.requireWithin(
        "the block", block, FixedEnvelope.SHORTEST_BLOCK, FixedEnvelope.LONGEST_BLOCK);
    SettingException.requireWithin("the span", span, 64L * block, (long) MOST_BLOCKS * block);
    SettingException.requireWithin("the hop", hop, block, span);
  }

  /**
   * Returns scales that suit a sample rate, which may be NaN. The span holds a second or more,
   * which is several turns of a cellular signal's habits, and no more than about half a minute.
   */
  public static InterpreterSettings forRate(double rate, double step) {
    double known = rate > 0 ? rate : USUAL_SPAN;
    int span = powerOfTwo(Math.max(known, Math.min(USUAL_SPAN, 32 * known)), 1 << 18, 1 << 28);
    return new InterpreterSettings(
        Math.max(FINEST_BLOCK, span / MOST_BLOCKS), span, powerOfTwo(known, 1 << 14, span), step);
  }

  /** Returns the same with blocks of at least this length, as for a slow link. */
  public InterpreterSettings withBlockOf(int samples) {
    int longer = Math.max(block, powerOfTwo(samples, 1, FixedEnvelope.LONGEST_BLOCK));
    int wider = Math.max(span, 4096 * longer);
    return new InterpreterSettings(longer, wider, Math.max(hop, 256 * longer), step);
  }

  private static int powerOfTwo(double atLeast, int least, int most) {
    return Math.max(least, Integer.highestOneBit(2 * (int) Math.min(most, Math.ceil(atLeast)) - 1));
  }
}
