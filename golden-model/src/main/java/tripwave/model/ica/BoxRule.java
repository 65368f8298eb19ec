package tripwave.model.ica;

import tripwave.model.SettingException;

/**
 * How alarms become boxes.
 *
 * @param minFrames touching spectrogram cells count only if they last this many frames
 * @param join boxes at one frequency become one across a gap of up to this many samples
 */
public record BoxRule(int minFrames, int join) {
  /** The most that {@link #minFrames} can be. */
  public static final int MAX_FRAMES = 1 << 16;

  private static final int USUAL_FRAMES = 2;
  private static final int USUAL_JOIN_FRAMES = 10;
  private static final int USUAL_JOIN_SAMPLES = 256;

  /** Validates the rule. */
  public BoxRule {
    SettingException.requireWithin("the fewest frames", minFrames, 1, MAX_FRAMES);
    SettingException.requireWithin("the gap to join", join, 0, Integer.MAX_VALUE);
  }

  /** Returns the rule that suits a kind of event. */
  public static BoxRule usual(EventKind kind) {
    return kind.isSpectral()
        ? new BoxRule(USUAL_FRAMES, USUAL_JOIN_FRAMES * kind.frame())
        : new BoxRule(1, USUAL_JOIN_SAMPLES);
  }
}
