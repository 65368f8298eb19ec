package tripwave.model.ica;

import tripwave.model.SettingException;
import tripwave.model.spectrum.Spectrogram;

/**
 * How samples become events.
 *
 * @param feature what an event measures
 * @param frame the samples in a spectrogram frame; 1 for the other features
 * @param oneSided whether only the upper half of each frame counts, as for a real signal
 */
public record EventKind(Feature feature, int frame, boolean oneSided) {
  /** The shortest spectrogram frame. */
  public static final int MIN_FRAME = 16;

  /** Validates the frame. */
  public EventKind {
    if (feature != Feature.SPECTRUM) {
      if (frame != 1 || oneSided) {
        throw new SettingException("only a spectrogram has frames and sides");
      }
    } else if (frame < MIN_FRAME || frame > Spectrogram.MAX_SIZE || Integer.bitCount(frame) != 1) {
      throw new SettingException(
          "the transform size must be a power of two from %d to %d, got %d"
              .formatted(MIN_FRAME, Spectrogram.MAX_SIZE, frame));
    }
  }

  /** Returns a feature of a complex signal, with frames of the usual size if it has any. */
  public static EventKind of(Feature feature) {
    return new EventKind(
        feature, feature == Feature.SPECTRUM ? Spectrogram.DEFAULT_SIZE : 1, false);
  }

  /** Returns whether events are spectrogram cells. */
  public boolean isSpectral() {
    return feature == Feature.SPECTRUM;
  }

  /** Returns the events in a frame. */
  public int cells() {
    return oneSided ? frame / 2 : frame;
  }

  /** Returns the frequency of a cell's middle, in cycles a sample from the centre frequency. */
  public double frequencyOf(double cell) {
    return (cell + frame - cells()) / frame - 0.5;
  }
}
