package tripwave.model.ica;

import tripwave.model.SettingException;

/**
 * When events raise an alarm, and what is learned from them.
 *
 * @param threshold an event is surprising if its information is above this, in bits
 * @param runLength an alarm needs this many surprising events in a row, within one frame
 * @param memory what becomes of the counts after training
 * @param spanBits a forgetting memory halves its counts when their total is 2 to this
 */
public record IcaRule(double threshold, int runLength, IcaMemory memory, int spanBits) {
  /** The longest run that can be asked for. */
  public static final int MAX_RUN_LENGTH = 256;

  /** The least {@link #spanBits}. */
  public static final int MIN_SPAN_BITS = 6;

  /** Validates the rule. */
  public IcaRule {
    if (!(threshold >= 0) || Double.isInfinite(threshold)) {
      throw new SettingException("the threshold must be 0 bits or more, got " + threshold);
    }
    SettingException.requireWithin("the run length", runLength, 1, MAX_RUN_LENGTH);
    SettingException.requireWithin(
        "span bits", spanBits, MIN_SPAN_BITS, IcaSizes.LARGEST.maxSpanBits());
  }

  /** Returns a rule with frozen counts. */
  public static IcaRule frozen(double threshold, int runLength) {
    return new IcaRule(threshold, runLength, IcaMemory.FROZEN, MIN_SPAN_BITS);
  }
}
