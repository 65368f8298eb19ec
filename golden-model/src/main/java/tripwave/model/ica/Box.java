package tripwave.model.ica;

/**
 * Alarms that belong together. Ends are exclusive. Events of single samples have just cell 0.
 *
 * @param start the first sample
 * @param end the sample after the last
 * @param lowCell the lowest spectrogram cell
 * @param highCell the cell above the highest
 * @param peak the most information of any event in it, in bits
 * @param alarms how many events in it raised the alarm
 */
public record Box(long start, long end, int lowCell, int highCell, double peak, long alarms) {
  /** Returns whether the two share a sample and a cell. */
  public boolean overlaps(Box other) {
    return start < other.end
        && other.start < end
        && lowCell < other.highCell
        && other.lowCell < highCell;
  }

  Box with(Box other) {
    return new Box(
        Math.min(start, other.start),
        Math.max(end, other.end),
        Math.min(lowCell, other.lowCell),
        Math.max(highCell, other.highCell),
        Math.max(peak, other.peak),
        alarms + other.alarms);
  }
}
