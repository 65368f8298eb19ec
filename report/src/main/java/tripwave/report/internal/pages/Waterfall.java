package tripwave.report.internal.pages;

import java.util.Arrays;
import tripwave.analysis.internal.outliers.Spectra;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.BinRange;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;

/** The levels of some bins over time, on an even frequency axis even where hops are uneven. */
final class Waterfall {
  private static final int MOST_ROWS = 512;

  private final Band shown;
  private final BinRange bins;
  private final String unit;
  private final int[] rowOfBin;
  private final double[] column;
  private final HeatMap map;

  Waterfall(Spectra spectra, Band shown) {
    this.shown = shown;
    unit = spectra.inHertz() ? "Hz" : "of the sample rate";
    double[] centres = spectra.centres();
    bins = BinRange.of(shown, centres);
    column = new double[Math.min(MOST_ROWS, bins.size())];
    double rowsPerHertz = column.length / (shown.high() - shown.low());
    rowOfBin = new int[bins.size()];
    Arrays.setAll(
        rowOfBin,
        bin ->
            Math.min(
                column.length - 1,
                (int) ((centres[bins.from() + bin] - shown.low()) * rowsPerHertz)));
    map = new HeatMap(column.length, 0, spectra.rows().timing().span());
  }

  void put(double[] levels, int slot) {
    Arrays.fill(column, Double.NEGATIVE_INFINITY);
    for (int bin = 0; bin < rowOfBin.length; bin++) {
      if (levels[bins.from() + bin] > column[rowOfBin[bin]]) {
        column[rowOfBin[bin]] = levels[bins.from() + bin];
      }
    }
    map.put(slot, column);
  }

  HeatPanel panel() {
    return new HeatPanel("Waterfall", map).unit("dB").yAxis(shown.low(), shown.high(), unit);
  }
}
