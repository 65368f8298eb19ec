package tripwave.analysis.internal.outliers;

import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.LearnedThreshold;

/** One series to analyse: a column, or the occupancy of a band or channel. */
public final class Track {
  /**
   * How an occupancy was measured.
   *
   * @param band its frequencies, or null for the whole of a capture whose rate is unknown
   * @param learned where the threshold came from, or null if it was given
   */
  public record Occupancy(
      @Nullable Band band,
      int bins,
      double threshold,
      @Nullable LearnedThreshold learned,
      double resolution) {
    /** Returns the threshold in words. */
    public String level() {
      return Units.number(threshold)
          + " dB"
          + (learned == null ? "" : " (noise floor " + Units.number(learned.floor()) + " dB)");
    }
  }

  private final String name;
  private final @Nullable Occupancy occupancy;
  private final ResizableDoubleArray values = new ResizableDoubleArray();
  private int present;

  private final @Nullable String key;
  private final Timeline timeline;

  /** The key says whose it is in a long table. */
  Track(String name, @Nullable String key, @Nullable Occupancy occupancy, Timeline timeline) {
    this.key = key;
    this.timeline = timeline;
    this.name = name;
    this.occupancy = occupancy;
  }

  /** Appends a value. Slots passed over become gaps. */
  void put(int slot, double value) {
    while (values.getNumElements() < slot) {
      values.addElement(Double.NaN);
    }
    values.addElement(value);
    present += Double.isNaN(value) ? 0 : 1;
  }

  public String name() {
    return name;
  }

  public @Nullable String key() {
    return key;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Returns its name, with its key. */
  public String label() {
    return key == null ? name : name + " of " + key;
  }

  public String title() {
    return occupancy == null ? label() : "occupancy of " + name;
  }

  public @Nullable Occupancy occupancy() {
    return occupancy;
  }

  public @Nullable Band band() {
    return occupancy == null ? null : occupancy.band();
  }

  public double value(int slot) {
    return values.getElement(slot);
  }

  public double[] values() {
    return values.getElements();
  }

  /** Returns how many values are not gaps. */
  public int present() {
    return present;
  }

  /** Keeps a prediction within what the series can be: an occupancy is a share. */
  double bounded(double value) {
    return occupancy == null ? value : Math.max(0, Math.min(1, value));
  }
}
