package tripwave.analysis.internal.fuse;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.SubBandRows;
import tripwave.analysis.internal.input.SweepRows;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.sweep.SweepLog;
import tripwave.model.occupancy.Band;

/** Cuts a sweep log into sub-bands, each of whose mean power is a sensor. */
final class SweepSensors {
  private static final int MOST_BY_DEFAULT = 40;
  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  private SweepSensors() {}

  static Rows of(Session session, SweepRows sweeps, FuseRequest asked) {
    SweepLog log = sweeps.log();
    double[] centres = log.frequencies();
    Band whole =
        new Band(
            Math.min(log.lowHz(), centres[0]),
            Math.max(log.highHz(), centres[centres.length - 1] + log.binWidth() / 4));
    List<SubBandRows.SubBand> subBands = new ArrayList<>();
    for (Band band : asked.bands.isEmpty() ? List.of(whole) : asked.bands) {
      double span = band.high() - band.low();
      double usual = Math.max(log.binWidth(), round(span / MOST_BY_DEFAULT));
      double each = requireNonNullElse(asked.channelWidth, asked.bands.size() > 1 ? span : usual);
      double low = asked.bands.isEmpty() ? Math.floor(band.low() / each) * each : band.low();
      if (!subBands.addAll(split(new Band(low, band.high()), each, centres))) {
        throw new InputException(
            log.name(), "has no bins from " + label(band), "It covers " + label(whole) + ".");
      }
    }
    boolean[] heard = new boolean[centres.length];
    SubBandRows rows =
        new SubBandRows(
            sweeps, subBands, (bins, subBand) -> level(bins, subBand, heard), Rows.LONGEST_GAP);
    session.warnOf(
        () ->
            rows.firstLongGap().stream()
                .map(
                    time ->
                        log.name()
                            + ": a gap counts as "
                            + Units.count(Rows.LONGEST_GAP, "row")
                            + " at most")
                .toList());
    return rows;
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double round(double width) {
    double decade = Math.pow(10, Math.floor(Math.log10(width)));
    return decade * (width <= decade ? 1 : width <= 2 * decade ? 2 : width <= 5 * decade ? 5 : 10);
  }

  private static List<SubBandRows.SubBand> split(Band band, double width, double[] centres) {
    List<SubBandRows.SubBand> parts = new ArrayList<>();
    for (int first = 0, end; first < centres.length; first = end) {
      end = first + 1;
      if (centres[first] >= band.low() && centres[first] < band.high()) {
        double low = band.low() + Math.floor((centres[first] - band.low()) / width) * width;
        Band part = new Band(low, Math.min(band.high(), low + width));
        while (end < centres.length && centres[end] < part.high()) {
          end++;
        }
        parts.add(new SubBandRows.SubBand(new Channel(label(part), part), first, end));
      }
    }
    return parts;
  }

  private static String label(Band band) {
    return Units.number(band.low() / 1e6, 7) + "-" + Units.number(band.high() / 1e6, 7) + " MHz";
  }

  /** A mean without one of its usual bins would look like a change, so it is no reading. */
  private static double level(double[] levels, SubBandRows.SubBand subBand, boolean[] heard) {
    double power = 0;
    int bins = 0;
    for (int bin = subBand.first(); bin < subBand.end(); bin++) {
      heard[bin] |= !Double.isNaN(levels[bin]);
      if (heard[bin]) {
        power += Math.exp(levels[bin] * NEPERS_PER_DB);
        bins++;
      }
    }
    return Math.log(power / bins) / NEPERS_PER_DB;
  }
}
