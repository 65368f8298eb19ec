package tripwave.model.fusion;

/** Why a sensor counts as ignorance for a while. */
public enum SensorFault {
  /** It gave too few readings in training. It joins once quiet rows have supplied them. */
  UNTRAINED,
  /** It never moved in training. It joins when it first does. */
  CONSTANT,
  /** It repeats one value for longer than its noise allows. */
  STUCK,
  /** It is far from its normal level while the others are not. */
  OUTVOTED
}
