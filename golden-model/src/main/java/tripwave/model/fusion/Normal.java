package tripwave.model.fusion;

import tripwave.model.SettingException;
import tripwave.model.internal.Require;

/** Where each sensor's normal level and spread come from. */
public sealed interface Normal {
  /** The fewest rows to learn from. */
  int MIN_TRAINING = 10;

  /** One mean and standard deviation for all sensors, known beforehand. */
  record Given(double mean, double deviation) implements Normal {
    /** Checks the ranges. */
    public Given {
      Require.positive("the standard deviation", deviation);
      if (!Double.isFinite(mean)) {
        throw new SettingException("the mean must be finite, got " + mean);
      }
    }
  }

  /**
   * Learned from the first rows.
   *
   * @param refine whether later quiet rows go on improving the estimates
   * @param relearnAfter how many rows an event may last before it becomes the new normal; 0 for
   *     never
   */
  record Learned(int rows, boolean refine, long relearnAfter) implements Normal {
    /** Checks the ranges. */
    public Learned {
      SettingException.requireWithin("the training rows", rows, MIN_TRAINING, Integer.MAX_VALUE);
      SettingException.requireWithin("the rows before relearning", relearnAfter, 0, Long.MAX_VALUE);
    }
  }
}
