package tripwave.model.kld;

import tripwave.model.SettingException;

/**
 * Cuts a floating-point trace into excursions, with hysteresis and, if asked, the paper's rule that
 * only a steadily rising divergence raises an alarm.
 */
public final class Trigger implements TraceSink {
  /** The rising rule looks at the trace this many times in a window. */
  public static final int STEPS_PER_WINDOW = 8;

  private final double threshold;
  private final double release;
  private final int risingSteps;
  private final int step;
  private final ExcursionListener listener;
  private int untilStep;
  private int rises;
  private double lastStep = Double.POSITIVE_INFINITY;
  private boolean active;
  private long start;
  private long peakAt;
  private double peak;
  private long next;

  /**
   * Takes the threshold, release and window from the settings.
   *
   * @param risingSteps how many steps in a row the trace must have risen; 0 turns the rule off
   */
  public Trigger(KldSettings settings, int risingSteps, ExcursionListener listener) {
    SettingException.requireWithin("rising steps", risingSteps, 0, STEPS_PER_WINDOW);
    this.threshold = settings.threshold();
    this.release = settings.release();
    this.risingSteps = risingSteps;
    this.step = Math.max(1, settings.window() / STEPS_PER_WINDOW);
    this.listener = listener;
  }

  @Override
  public void trace(long position, double[] values, int count) {
    for (int n = 0; n < count; n++) {
      double value = values[n];
      if (--untilStep <= 0) {
        rises = value > lastStep ? rises + 1 : 0;
        lastStep = value;
        untilStep = step;
      }
      if (!active && value > threshold && rises >= risingSteps) {
        active = true;
        start = position + n;
        peak = Double.NEGATIVE_INFINITY;
        listener.alarm(start);
      }
      if (active && value <= release) {
        close(position + n);
      } else if (active && value > peak) {
        peak = value;
        peakAt = position + n;
      }
    }
    next = position + count;
  }

  /** Ends the excursion that is open, if one is. */
  public void finish() {
    if (active) {
      close(next);
    }
  }

  private void close(long end) {
    active = false;
    listener.excursion(new Excursion(start, end, peakAt, peak));
  }
}
