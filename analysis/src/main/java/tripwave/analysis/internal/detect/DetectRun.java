package tripwave.analysis.internal.detect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.Result;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.ica.IcaMethod;
import tripwave.analysis.internal.detect.kld.KldMethod;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.engine.LinkStatus;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SigmfAnnotator;

/** One pass of a detection over a capture, and what it offers the method. */
public final class DetectRun {
  /** The most samples that a detection gets at once. */
  public static final int BLOCK = 1 << 16;

  private static final int SHORTEST_OPENING = 1 << 10;
  private static final int USUAL_OPENING = 1 << 20;
  private static final double FEWEST_SECONDS = 0.25;
  private static final double MOST_SECONDS = 20;

  private final Session session;
  private final DetectRequest asked;
  private final String methodName;
  private final DetectMethod method;
  private final Capture capture;
  private final @Nullable SigmfAnnotator annotator;
  private final Optional<Profile> profile;
  private final int openingLength;
  private final SampleOpening opening;
  private final DetectColumns columns;
  private final Ranking ranking;
  private @Nullable Canvas canvas;
  private long samples;

  /** Opens the input, and checks the request against it. */
  public DetectRun(Session session, DetectRequest asked, Input input) {
    this.session = session;
    this.asked = asked;
    methodName = asked.chosenMethod();
    method = methodName.equals("ica") ? new IcaMethod() : new KldMethod();
    Settings.requirePositive("threshold", asked.threshold);
    capture = Sources.capture(session, input);
    annotator = asked.annotate ? SigmfAnnotator.prepare(capture, asked.annotations) : null;
    if (annotator != null) {
      session.outputs().protect(List.of(annotator.target()));
    }
    if (asked.profile != null
        && !session.outputs().path("saveProfile").equals(Optional.of(asked.profile))) {
      session.outputs().protect(List.of(asked.profile));
    }
    profile =
        Optional.ofNullable(asked.profile).map(path -> Profile.read(path, methodName, capture));
    openingLength = openingLength(asked.learn, rate());
    opening = new SampleOpening(session, capture);
    columns = new DetectColumns(rate(), method.columns(asked, capture));
    ranking = new Ranking(session, columns, capture.isLive());
  }

  public Result run() {
    session.watched(this);
    Detection detection = method.start(this);
    introduce(detection);
    session
        .outputs()
        .path("saveProfile")
        .ifPresent(path -> Profile.write(path, methodName, detection.profile(), capture));
    try {
      stream(detection);
    } finally {
      // What was found before a device or a file failed is still worth having.
      ranking.finish();
    }
    if (annotator != null) {
      Annotations.write(annotator, capture.frequency().orElse(0), methodName, ranking, session);
    }
    return summarise();
  }

  public Session session() {
    return session;
  }

  public Connection connection() {
    return session.connection();
  }

  public DetectRequest asked() {
    return asked;
  }

  /** Returns what is known of the input. Its samples come from the {@link #opening}. */
  public Capture capture() {
    return capture;
  }

  /** Returns the sample rate, or NaN. */
  public double rate() {
    return capture.rate().orElse(Double.NaN);
  }

  /** Returns the method's section of the profile, if one was given. */
  public Optional<Profile> profile() {
    return profile;
  }

  public SampleOpening opening() {
    return opening;
  }

  /** Returns how many samples to learn from: what was asked for, or what suits the rate. */
  public int openingLength() {
    return openingLength;
  }

  public boolean isOpeningGiven() {
    return asked.learn != null;
  }

  public Ranking ranking() {
    return ranking;
  }

  public DetectColumns columns() {
    return columns;
  }

  /** Returns where to draw, or null if there is no report. */
  public @Nullable Canvas canvas() {
    return canvas;
  }

  public void drawOn(Canvas report) {
    canvas = report;
  }

  private static int openingLength(@Nullable Length given, double rate) {
    if (given != null) {
      return Settings.count("learn", given, rate, SHORTEST_OPENING, SampleOpening.LONGEST);
    }
    double length =
        rate > 0
            ? Math.max(FEWEST_SECONDS * rate, Math.min(USUAL_OPENING, MOST_SECONDS * rate))
            : USUAL_OPENING;
    return (int) Math.max(BLOCK, Math.min(SampleOpening.LONGEST, length));
  }

  private void introduce(Detection detection) {
    JsonLine line =
        JsonLine.run("detect", detection.engine())
            .put("method", methodName)
            .put("input", capture.name());
    String heading =
        capture.name()
            + ": "
            + capture.format()
            + ", "
            + (rate() > 0 ? Units.rate(rate()) : "rate unknown");
    Map<String, String> explanation = new LinkedHashMap<>(detection.explanation());
    explanation.put("engine", detection.engine().toString());
    session.start(
        new RunSetup(
            line, detection.settings().put("rate", rate()), heading, explanation, capture.isLive()),
        columns.events.keys());
  }

  private void stream(Detection detection) {
    connection().link().ifPresent(LinkStatus::start);
    Progress progress =
        session
            .progress("detect", capture.length().orElse(-1), "samples")
            .withStatus(this::linkStatus);
    short[] block = new short[2 * BLOCK];
    int warnings = 0;
    for (int count; (count = opening.read(block)) > 0; ) {
      detection.accept(block, 0, count);
      if (capture.isLive()) {
        detection.flush();
        // A live input may never end, so a new warning cannot wait. A count that grows can.
        if (capture.warnings().size() > warnings) {
          warnings = capture.warnings().size();
          session.giveWarnings();
        }
      }
      if (canvas != null) {
        canvas.samples(block, count);
      }
      samples += count;
      progress.advance(count);
    }
    detection.finish();
  }

  private Result summarise() {
    Optional<LinkStatus> link = connection().link();
    JsonLine summary =
        JsonLine.summary()
            .put("samples", samples)
            .put("events", ranking.eventCount())
            .put("patterns", ranking.patternCount())
            .put("clipped", unlessZero(capture.clipped()))
            .put("not_finite", unlessZero(capture.notFinite()))
            .put("overrun", unlessZero(capture.overrun()))
            .put("link_errors", link.map(LinkStatus::errors).orElse(null));
    String found =
        ranking.eventCount() == 0 ? "No events" : Units.count(ranking.eventCount(), "event");
    if (ranking.patternCount() > 0) {
      found += " and " + Units.count(ranking.patternCount(), "pattern");
    }
    return session.finish(
        summary,
        found + " in " + Units.samples(samples, rate()) + ".",
        link.isEmpty() ? "" : "The link: " + linkStatus() + ".");
  }

  private String linkStatus() {
    return connection()
        .link()
        .map(link -> link.describe(samples, rate(), capture.overrun()))
        .orElse("");
  }

  private static @Nullable Long unlessZero(long count) {
    return count == 0 ? null : count;
  }
}
