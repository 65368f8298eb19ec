package tripwave.model.auto;

/**
 * What kind of signal was recognised.
 *
 * @param period the spacing at which it repeats in samples, or 0 unless it is {@code PERIODIC}
 * @param levelDb the floor under bursts, or else the mean power, in dB of a word's full scale
 */
public record Signal(Kind kind, double period, double levelDb) {
  /** The kinds. */
  public enum Kind {
    /** Its power repeats, as that of a framed signal does. */
    PERIODIC,
    /** Transmissions come and go over a floor. */
    BURSTS,
    /** Noise, or a signal that is always on. */
    STEADY
  }
}
