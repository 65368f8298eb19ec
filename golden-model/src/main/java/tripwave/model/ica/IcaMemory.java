package tripwave.model.ica;

/** What becomes of the counts after training. */
public enum IcaMemory {
  /** They stay as trained, so an interferer is as surprising the last time as the first. */
  FROZEN,
  /** Every event is counted, as in the paper. Fixed point halves them before they could wrap. */
  ENDLESS,
  /** Every event is counted, and all counts are halved when their total reaches the span. */
  FORGETTING
}
