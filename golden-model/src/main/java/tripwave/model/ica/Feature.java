package tripwave.model.ica;

/** The scalar of a signal that makes an event. */
public enum Feature {
  /** The power of one spectrogram cell, in dB of full scale. */
  SPECTRUM,
  /** The power of one sample, in dB of full scale. */
  POWER,
  /** The magnitude of one sample, where full scale is 1. */
  AMPLITUDE,
  /** The angle of one sample, in radians. */
  PHASE
}
