package tripwave.analysis.internal.outliers;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.CaptureRows;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.input.SweepRows;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.sweep.SweepLog;
import tripwave.model.occupancy.Band;
import tripwave.model.spectrum.BandLevels;

/**
 * A sweep log or a capture, as a row of levels in frequency bins for each step.
 *
 * @param whole the frequencies that the bins cover
 * @param inHertz false if frequencies are fractions of an unknown sample rate
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Spectra(Rows rows, Band whole, double[] centres, boolean inHertz) {
  private static final int USUAL_BINS = 64;
  private static final int USUAL_VALUES = 1500;
  private static final int STREAM_STEP = 16_384;

  static Spectra of(SweepRows sweeps) {
    SweepLog log = sweeps.log();
    double[] centres = log.frequencies();
    Band whole =
        new Band(
            Math.min(log.lowHz(), centres[0]),
            Math.max(log.highHz(), Math.nextUp(centres[centres.length - 1])));
    return new Spectra(sweeps, whole, centres, true);
  }

  static Spectra of(Session session, Capture capture, OutliersRequest asked) {
    boolean inHertz = capture.rate().isPresent();
    if (!inHertz && (!asked.bands.isEmpty() || asked.channelWidth != null)) {
      throw new InputException(
          capture.name(), "has no sample rate, so bands cannot be placed", "Give `rate`.");
    }
    Settings.requireWithin("bins", asked.bins, 1, 4096);
    int bins = requireNonNullElse(asked.bins, USUAL_BINS);
    double width = capture.rate().orElse(1);
    double low = (inHertz ? capture.frequency().orElse(0) : 0) - width / 2;
    double[] centres = new double[bins];
    Arrays.setAll(centres, bin -> low + (bin + 0.5) * width / bins);
    Rows rows =
        new CaptureRows(
            capture, new SampleOpening(session, capture), step(capture, asked.step, bins), bins);
    return new Spectra(rows, new Band(low, low + width), centres, inHertz);
  }

  private static int step(Capture capture, @Nullable Length given, int bins) {
    if (given != null) {
      return Settings.count("step", given, capture.rate().orElse(Double.NaN), bins, 1 << 30);
    }
    long even = capture.length().orElse((long) STREAM_STEP * USUAL_VALUES) / USUAL_VALUES;
    // Whole frames give every value the same scatter.
    long hop = BandLevels.fullHop(bins);
    return (int) (Math.max(4, Math.min(even, 1 << 30) / hop) * hop);
  }
}
