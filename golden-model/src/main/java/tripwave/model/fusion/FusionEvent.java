package tripwave.model.fusion;

import java.util.List;

/**
 * A change that the sensors agreed on.
 *
 * @param start the estimated first changed row
 * @param end the estimated first row after it
 * @param detected the row of the alarm
 * @param score the evidence gathered, in nats
 * @param settled false if the sensors were not seen to return to normal
 * @param votes what each sensor saw from start to end
 */
public record FusionEvent(
    long start, long end, long detected, double score, boolean settled, List<Vote> votes) {
  /** What one sensor saw. */
  public enum Vote {
    ROSE,
    FELL,
    /** Its mean held, but its spread changed. */
    VARIED,
    UNCHANGED,
    SILENT;

    /** Tells whether the sensor saw the change. */
    public boolean agrees() {
      return this == ROSE || this == FELL || this == VARIED;
    }
  }

  /** Copies the votes. */
  public FusionEvent {
    votes = List.copyOf(votes);
  }
}
