package tripwave.analysis.internal.detect;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.text.Units;
import tripwave.io.capture.Annotation;
import tripwave.io.capture.SigmfAnnotator;

/** Ranking as SigMF annotations: one for each event, and for each listed event of a pattern. */
final class Annotations {
  private Annotations() {}

  static void write(
      SigmfAnnotator annotator, double centreHz, String method, Ranking ranking, Session session) {
    List<Annotation> annotations = new ArrayList<>();
    for (Event event : ranking.ranked()) {
      annotations.add(
          of(event, centreHz, labelOf(event, method) + " " + (annotations.size() + 1), ""));
    }
    if (annotations.size() < ranking.eventCount()) {
      session.warn(
          "only the "
              + annotations.size()
              + " strongest events are annotated; `csv` writes them all");
    }
    int number = 0;
    for (Recurrence pattern : ranking.patterns()) {
      String label = "pattern " + ++number;
      String spacing = ", one every " + Units.samples(Math.round(pattern.spacing()), Double.NaN);
      pattern.members().forEach(member -> annotations.add(of(member, centreHz, label, spacing)));
    }
    annotator.write("tripwave " + method, annotations);
    session.note(
        "wrote " + Units.count(annotations.size(), "annotation") + " to " + annotator.target());
  }

  static String labelOf(Event event, String method) {
    return event
        .details()
        .getOrDefault("what", event.details().getOrDefault("kind", method) + " event")
        .toString();
  }

  static Annotation of(Event event, double centreHz, String label, String remark) {
    String comment = "score " + Units.number(event.score(), 3) + remark;
    Annotation annotation = Annotation.of(event.start(), event.end(), label, comment);
    return event.details().get("low_hz") instanceof Double low
            && event.details().get("high_hz") instanceof Double high
        ? annotation.withBand(low - centreHz, high - centreHz)
        : annotation;
  }
}
