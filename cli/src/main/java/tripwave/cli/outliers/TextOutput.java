package tripwave.cli.outliers;

import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;
import tripwave.cli.outliers.Finding.Prediction;
import tripwave.model.outliers.OutlierAnalysis;

/** Prints the findings for a reader. */
final class TextOutput {
  private TextOutput() {}

  static void print(Console console, Readings readings, List<Finding> findings, int steps) {
    Timeline timeline = readings.timeline();
    String noun = timeline.unit() == Timeline.Unit.SAMPLE ? "step" : timeline.unit().noun;
    String heading = readings.name() + ": " + Units.count(timeline.recorded(), noun);
    if (timeline.unit() == Timeline.Unit.SAMPLE) {
      heading += " of " + Units.count(timeline.span(), "sample");
    }
    console.println(
        timeline.seconds() > 0
            ? heading + ", " + Units.seconds(timeline.seconds()) + " apart"
            : heading);
    int quiet = 0;
    print(console, timeline, findings.get(0), steps);
    for (Finding finding : findings.subList(1, findings.size())) {
      if (finding.outliers().isEmpty() && steps == 0) {
        quiet++;
      } else {
        print(console, timeline, finding, steps);
      }
    }
    if (quiet > 0) {
      console.println(
          "\nNo outliers in the other " + quiet + " of " + findings.size() + " series.");
    }
  }

  private static void print(Console console, Timeline timeline, Finding finding, int steps) {
    Track track = finding.track();
    Track.Occupancy occupancy = track.occupancy();
    console.println("");
    console.println(
        Wording.title(track)
            + (occupancy == null
                ? ""
                : ": "
                    + Units.count(occupancy.bins(), "bin")
                    + ", threshold "
                    + Wording.threshold(occupancy)));
    long gaps = timeline.recorded() + timeline.missed() - track.present();
    console.println(
        Units.count(finding.outliers().size(), "outlier")
            + " in "
            + Units.count(track.present(), "value")
            + (gaps == 0 ? "" : " (" + gaps + " more missing)")
            + ", critical value "
            + Units.number(finding.criticalValue(), 3));
    if (!finding.outliers().isEmpty()) {
      TextTable table = timed(timeline).left("kind", 0).right("size", 0).right("statistic", 0);
      finding
          .outliers()
          .forEach(outlier -> table.add(Wording.outlier(timeline, outlier).toArray()));
      section(console, table);
    }
    OutlierAnalysis analysis = finding.analysis();
    if (analysis != null) {
      TextTable models = new TextTable();
      Wording.MODEL_COLUMNS.forEach(column -> models.left(column, 0));
      models.add(Wording.model("before", analysis.before()).toArray());
      section(console, models.add(Wording.model("after", analysis.after()).toArray()));
      console.println("error reduction " + Wording.percent(analysis.errorReduction()));
    }
    printForecast(console, timeline, finding.forecast(steps));
  }

  private static void printForecast(Console console, Timeline timeline, List<Prediction> forecast) {
    if (forecast.isEmpty()) {
      return;
    }
    TextTable table = timed(timeline).right("forecast", 0).right("95% low", 0).right("95% high", 0);
    int slot = timeline.size();
    for (Prediction step : forecast) {
      double scatter = step.high() - step.low();
      table.add(
          Wording.placed(
                  timeline,
                  slot,
                  Wording.level(step.value(), scatter),
                  Wording.level(step.low(), scatter),
                  Wording.level(step.high(), scatter))
              .toArray());
      slot++;
    }
    section(console, table);
  }

  private static TextTable timed(Timeline timeline) {
    TextTable table = timeline.hasTimes() ? new TextTable().left("time", 0) : new TextTable();
    return table.right(timeline.unit().noun, 0);
  }

  private static void section(Console console, TextTable table) {
    console.println("");
    console.println(table);
  }
}
