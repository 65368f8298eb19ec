package tripwave.analysis.internal.outliers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.Outliers;
import tripwave.analysis.Result;
import tripwave.analysis.Setup;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.model.SettingException;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.occupancy.Band;
import tripwave.model.outliers.Cycle;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.outliers.WaveletBaseline;

/** One search for outliers. It holds its series, and gives its findings at the end. */
public final class OutliersRun {
  /** What a report sees of the run. */
  public interface Observer {
    /** Returns what takes the levels at each slot, of which the bins in {@code shown} are used. */
    ObjIntConsumer<double[]> spectra(Spectra spectra, Band shown);

    /** Gives the fitted series, and how many steps of forecast were asked for. */
    void fitted(Readings readings, List<Fit> fits, int steps);
  }

  private static final int MOST_STEPS = 100_000;

  private final Session session;
  private final OutliersRequest asked;
  private final Input input;
  private final OutlierSettings settings;
  private @Nullable Observer observer;

  public OutliersRun(Session session, OutliersRequest asked, Input input) {
    this.session = session;
    this.asked = asked;
    this.input = input;
    this.settings = asked.settings(session.outputs().path("cleaned").orElse(null));
  }

  public void observe(Observer report) {
    observer = report;
  }

  public Result run() {
    session.watched(this);
    Readings readings = read();
    Timeline timeline = readings.timeline();
    Timing timing = timeline.timing();
    int steps =
        asked.forecast == null
            ? 0
            : Settings.count("forecast", asked.forecast, timing.rate(), 0, MOST_STEPS);
    List<Fit> fits = fitAll(readings);
    if (asked.method == Outliers.Method.WAVELET) {
      session.note(
          "The wavelet method is a stand-in for the paper's baseline, whose description is lacking.");
    }
    if (session.outputs().path("cleaned").isPresent()) {
      CleanedCsv.write(session.outputs(), fits);
    }
    if (observer != null) {
      observer.fitted(readings, fits, steps);
    }
    session.start(setup(readings), new OutlierColumns(fits.get(0)).events.keys());
    for (Fit fit : fits) {
      OutlierColumns columns = new OutlierColumns(fit);
      session.tell(columns.series());
      fit.stretches().stream().map(columns.events::of).forEach(session::found);
      columns.forecast(steps).forEach(session::tell);
    }
    return session.finish(
        JsonLine.summary()
            .put(
                timing.unit() + "s",
                readings.timelines().mapToLong(Timeline::recorded).sum() * timing.span())
            .put(
                "missed_" + timing.unit() + "s",
                readings.timelines().mapToLong(Timeline::missed).sum() * timing.span())
            .put("events", fits.stream().mapToInt(fit -> fit.stretches().size()).sum()));
  }

  private Readings read() {
    FileKind kind = Sources.kindOf(session.request(), input, asked.column);
    asked.admit(kind, input.name());
    if (kind == FileKind.TABLE) {
      return Readings.ofColumn(session, Sources.table(session, input), asked.column);
    }
    Spectra spectra =
        kind == FileKind.CAPTURE
            ? Spectra.of(session, Sources.capture(session, input), asked)
            : Spectra.of(Sources.sweeps(session, input));
    Survey survey = new Survey(session, spectra, asked);
    return survey.read(
        observer == null ? (levels, slot) -> {} : observer.spectra(spectra, survey.extent()));
  }

  private List<Fit> fitAll(Readings readings) {
    int least = settings.order().orElse(ArmaOrder.WHITE).minimumLength();
    if (readings.tracks().stream().allMatch(track -> track.present() < least)) {
      throw tooShort(readings, least);
    }
    List<Fit> fits = new ArrayList<>();
    Progress progress = session.progress("fitting", readings.tracks().size(), "series");
    for (Track track : readings.tracks()) {
      if (track.present() < least) {
        session.warn(track.label() + " is left out: it has fewer than " + least + " values");
      } else {
        fits.add(fit(readings.name(), track));
      }
      progress.advance(1);
    }
    return fits;
  }

  private Fit fit(String source, Track track) {
    double bar = settings.criticalValueFor(track.present());
    Track.Occupancy measured = track.occupancy();
    Cycle cycle = Seasons.of(track, asked);
    double[] values = cycle == null ? track.values() : cycle.removedFrom(track.values());
    try {
      if (asked.method == Outliers.Method.WAVELET) {
        return Fit.of(track, WaveletBaseline.detect(values, settings), bar, null, cycle);
      }
      OutlierAnalysis analysis =
          OutlierDetector.analyse(
              values, settings.withResolution(measured == null ? 0 : measured.resolution()));
      if (analysis.limitReached()) {
        session.warn(
            track.title() + ": the search stopped at a tenth of the values; raise `criticalValue`");
      }
      if (analysis.hasUnitRoot()) {
        session.note(
            track.title()
                + ": the fit has a unit root, so the series wanders or has a trend; its mean says little, and a shift may be only a large step");
      }
      return Fit.of(track, analysis.outliers(), bar, analysis, cycle);
    } catch (SettingException e) {
      throw new InputException(
          source,
          track.name(),
          String.valueOf(e.getMessage()),
          "Change the unit, or give a value that means no reading as `missing`.");
    }
  }

  private InputException tooShort(Readings readings, int least) {
    int most = readings.tracks().stream().mapToInt(Track::present).max().orElse(0);
    Timing timing = readings.timeline().timing();
    boolean swept = timing.unit().equals("sweep");
    String remedy =
        timing.isSampled()
            ? "Give a shorter `step`"
            : swept ? "Record for longer" : "Give a longer series";
    return new InputException(
        readings.name(),
        "too short: it has %s, and %s needs at least %d"
            .formatted(
                Units.count(most, swept ? "whole sweep" : "value"),
                settings.order().map(ArmaOrder::toString).orElse("a model"),
                least),
        remedy + (most >= ArmaOrder.WHITE.minimumLength() ? ", or a lower `order`." : "."));
  }

  private Setup setup(Readings readings) {
    Timing timing = readings.timeline().timing();
    String heading =
        readings.name()
            + ": "
            + Units.count(
                readings.timelines().mapToLong(Timeline::recorded).sum(),
                timing.isSampled() ? "step" : timing.unit())
            + (timing.isSampled() ? " of " + Units.count(timing.span(), "sample") : "")
            + (timing.seconds() > 0 ? ", " + Units.seconds(timing.seconds()) + " apart" : "");
    JsonLine values =
        JsonLine.object()
            .put("method", asked.method)
            .put("order", settings.order().map(given -> List.of(given.p(), given.q())).orElse(null))
            .put("level_shifts", asked.method == Outliers.Method.ARMA && settings.levelShifts())
            .put("step", timing.span())
            .put("step_seconds", timing.seconds());
    return new RunSetup(
        JsonLine.run("outliers", Engine.FLOAT).put("input", readings.name()),
        values,
        heading,
        Map.of(),
        false);
  }
}
