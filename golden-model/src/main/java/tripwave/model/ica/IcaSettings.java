package tripwave.model.ica;

import tripwave.model.SettingException;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/**
 * What an ICA core's registers hold.
 *
 * @param source what an input item is
 * @param binning how levels or event words fall into bins
 * @param training how many events at the start are only counted
 * @param rule when events raise an alarm
 */
public record IcaSettings(Source source, Binning binning, int training, IcaRule rule) {
  /** How many event words there are. */
  public static final int WORDS = LevelMeter.LEVELS;

  /** What an input item is. */
  public enum Source {
    /** An I/Q sample, whose level is the event. */
    SAMPLES,
    /** A ready-made event word. Bits above those of {@code WORDS - 1} are ignored. */
    WORDS
  }

  /** Validates the settings. */
  public IcaSettings {
    SettingException.requireWithin("the training length", training, 0, Integer.MAX_VALUE);
  }
}
