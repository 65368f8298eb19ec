package tripwave.analysis.internal.predict;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.CaptureRows;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.input.SubBandRows;
import tripwave.analysis.internal.input.SweepRows;
import tripwave.analysis.internal.input.TableRows;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;
import tripwave.model.occupancy.Band;
import tripwave.model.predict.StepSurvey;
import tripwave.model.spectrum.BandLevels;
import tripwave.model.spectrum.EnergyDetector;

/** Opens each kind of input as a level for each sub-band at each step. */
final class SubBandInputs {
  /** A longer run of missed sweeps counts as this many, so that it cannot swamp the scores. */
  private static final int LONGEST_GAP = 1000;

  private static final int USUAL_BANDS_OF_CAPTURE = 4;
  private static final int USUAL_BANDS_OF_LOG = 16;

  /** How many samples the step is chosen from. Those of a live input have to be kept. */
  private static final int SURVEYED = 1 << 25;

  private static final int SURVEYED_LIVE = 1 << 22;

  private final Session session;
  private final PredictRequest asked;

  SubBandInputs(Session session, PredictRequest asked) {
    this.session = session;
    this.asked = asked;
  }

  Rows capture(Capture capture) {
    int bands = requireNonNullElse(asked.subBands, USUAL_BANDS_OF_CAPTURE);
    SampleOpening samples = new SampleOpening(session, capture);
    return new CaptureRows(capture, samples, step(capture, samples, bands), bands);
  }

  /** Each sweep is a step, and a sub-band's level is the mean power of its bins. */
  Rows sweeps(SweepRows sweeps) {
    SweepLog log = sweeps.log();
    double[] centres = log.frequencies();
    Band range = asked.band;
    int first = range == null ? 0 : below(centres, range.low());
    int bins = (range == null ? centres.length : below(centres, range.high())) - first;
    int count = requireNonNullElse(asked.subBands, Math.max(1, Math.min(USUAL_BANDS_OF_LOG, bins)));
    if (bins < count) {
      throw new InputException(
          log.name(),
          "has %s%s, too few for %s"
              .formatted(
                  Units.count(bins, "bin"),
                  range == null ? "" : " in `band`",
                  Units.count(count, "sub-band")),
          "It covers %s to %s, in %s."
              .formatted(
                  Units.hertz(log.lowHz()),
                  Units.hertz(log.highHz()),
                  Units.count(centres.length, "bin")));
    }
    List<SubBandRows.SubBand> subBands = new ArrayList<>();
    double half = log.binWidth() / 2;
    for (long n = 0; n < count; n++) {
      int from = first + (int) (n * bins / count);
      int to = first + (int) ((n + 1) * bins / count);
      subBands.add(
          new SubBandRows.SubBand(
              Channel.of(new Band(centres[from] - half, centres[to - 1] + half)), from, to));
    }
    SubBandRows rows = new SubBandRows(sweeps, subBands, SubBandInputs::level, LONGEST_GAP);
    session.warnOf(
        () ->
            rows.firstLongGap().stream()
                .map(
                    time ->
                        "%s: gaps of more than %d sweeps count as that many steps; the first ends at %s"
                            .formatted(log.name(), LONGEST_GAP, time))
                .toList());
    return rows;
  }

  Rows table(Table table) {
    TableRows rows = new TableRows(table, table.columns(asked.columns));
    if (rows.columns().size() > EnergyDetector.MAX_BANDS) {
      throw new InputException(
          table.name(),
          "has %d columns of values, and the most sub-bands is %d"
              .formatted(rows.columns().size(), EnergyDetector.MAX_BANDS),
          "Choose some with `columns`, such as `columns` 0-15.");
    }
    return asked.threshold == null ? rows.checked(row -> requireBits(table, row)) : rows;
  }

  private static void requireBits(Table table, double[] row) {
    for (int band = 0; band < row.length; band++) {
      if (row[band] != 0 && row[band] != 1 && !Double.isNaN(row[band])) {
        throw new InputException(
            table.name(),
            table.place(),
            "'%s' holds %s, not 0 for idle or 1 for busy"
                .formatted(table.selected().get(band).name(), Units.exact(row[band])),
            "For a table of levels give `threshold`, or choose other `columns`.");
      }
    }
  }

  private int step(Capture capture, SampleOpening samples, int bands) {
    double rate = capture.rate().orElse(Double.NaN);
    Length latency = asked.latency;
    if (asked.step != null) {
      return Settings.count("step", asked.step, rate, bands, BandLevels.LONGEST_STEP);
    } else if (latency != null && latency.isTime()) {
      double each = Settings.exactCount("latency", latency, rate) / PredictRequest.USUAL_LATENCY;
      return (int) Math.max(bands, Math.min(BandLevels.LONGEST_STEP, Math.round(each)));
    }
    int ahead =
        latency == null
            ? PredictRequest.USUAL_LATENCY
            : Settings.count("latency", latency, rate, 1, PredictRequest.LONGEST_LATENCY);
    return survey(capture, samples, bands).choose(ahead);
  }

  private StepSurvey survey(Capture capture, SampleOpening samples, int bands) {
    StepSurvey survey = new StepSurvey(bands);
    float[] iq = new float[2 * CaptureRows.BLOCK];
    if (capture.isLive()) {
      int held = samples.hold(SURVEYED_LIVE);
      for (int at = 0; at < held; at += CaptureRows.BLOCK) {
        int count = Math.min(CaptureRows.BLOCK, held - at);
        CaptureRows.toFullScale(capture, samples.iq(), at, count, iq);
        survey.accept(iq, 0, count);
      }
      return survey;
    }
    Progress progress =
        session.progress(
            "choosing a step", Math.min(SURVEYED, capture.length().orElse(SURVEYED)), "samples");
    short[] words = new short[iq.length];
    try (SampleReader pass = capture.reader()) {
      for (int count;
          pass.position() < SURVEYED
              && !session.stopRequested()
              && (count = pass.read(words)) > 0; ) {
        CaptureRows.toFullScale(capture, words, 0, count, iq);
        survey.accept(iq, 0, count);
        progress.advance(count);
      }
    }
    return survey;
  }

  private static int below(double[] centres, double hertz) {
    return (int) Arrays.stream(centres).filter(centre -> centre < hertz).count();
  }

  private static double level(double[] bins, SubBandRows.SubBand subBand) {
    double power = 0;
    int present = 0;
    for (int bin = subBand.first(); bin < subBand.end(); bin++) {
      if (!Double.isNaN(bins[bin])) {
        power += BandLevels.power(bins[bin]);
        present++;
      }
    }
    return present == 0 ? Double.NaN : BandLevels.decibels(power / present);
  }
}
