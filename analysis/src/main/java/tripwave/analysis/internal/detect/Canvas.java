package tripwave.analysis.internal.detect;

import java.util.function.Consumer;
import tripwave.model.occupancy.Band;

/** Where a detection draws its statistic, when there is a report. Positions count samples. */
public interface Canvas {
  /** Takes every block of the input, as interleaved I and Q. */
  void samples(short[] iq, int count);

  /** Adds a plot whose value number n lies at {@code origin + n * step}. */
  Curve curve(String title, String unit, String name, double origin, double step, double threshold);

  /**
   * Adds a map of bits over time and frequency, and returns what takes its columns.
   *
   * @param band the outer edges of its rows, in the unit of the spectrogram's axis
   */
  Consumer<float[]> map(String title, int rows, double origin, double step, Band band);
}
