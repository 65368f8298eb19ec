package tripwave.analysis.internal.detect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import tripwave.analysis.internal.detect.auto.AutoDetection;
import tripwave.analysis.internal.detect.ica.IcaDetection;
import tripwave.analysis.internal.detect.kld.KldDetection;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.engine.LinkStatus;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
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

  private final Capture capture;
  private final @Nullable SigmfAnnotator annotator;
  private final Optional<Profile> profile;
  private final int openingLength;
  private final SampleOpening opening;
  private final Excerpts excerpts;
  private final @Nullable Clips clips;
  private @Nullable DetectColumns columns;
  private @Nullable Ranking ranking;
  private @Nullable Canvas canvas;
  private long samples;

  /** Opens the input, and checks the request against it. */
  public DetectRun(Session session, DetectRequest asked, Input input) {
    this.session = session;
    this.asked = asked;
    Profile saved = asked.profile == null ? null : Profile.read(asked.profile);
    methodName = asked.chosenMethod(saved);
    Settings.requirePositive("threshold", asked.threshold);
    Settings.refuse(
        "maxDisk",
        asked.extract == null ? asked.maxDisk : null,
        "bounds `extract`\nLeave it out, or give both.");
    CaptureHints hints = session.request().captureHints;
    capture =
        Sources.adopt(
            session,
            Capture.open(input, saved != null && input.isLive() ? saved.completing(hints) : hints));
    annotator = asked.annotate ? SigmfAnnotator.prepare(capture, asked.annotations) : null;
    if (annotator != null) {
      session.outputs().protect(List.of(annotator.target()));
    }
    if (asked.profile != null
        && !session.outputs().path("saveProfile").equals(Optional.of(asked.profile))) {
      session.outputs().protect(List.of(asked.profile));
    }
    profile =
        Optional.ofNullable(saved)
            .map(whole -> whole.section(methodName.equals("ica") ? "ica" : "kld", capture));
    openingLength = openingLength(asked.learn, rate());
    opening = new SampleOpening(session, capture);
    clips =
        asked.extract == null
            ? null
            : new Clips(session, capture, methodName, asked.extract, asked.maxDisk);
    excerpts = new Excerpts(session, clips);
  }

  public Result run() {
    session.watched(this);
    Detection detection =
        switch (methodName) {
          case "ica" -> new IcaDetection(this);
          case "kld" -> new KldDetection(this);
          default -> new AutoDetection(this);
        };
    columns = new DetectColumns(rate(), detection.columns(), detection.lastColumns());
    ranking = new Ranking(session, columns, capture.isLive(), excerpts::add);
    introduce(detection);
    session
        .outputs()
        .path("saveProfile")
        .ifPresent(path -> Profile.write(path, detection.profile(), capture));
    try {
      stream(detection);
    } finally {
      // What was found before a device or a file failed is still worth having.
      excerpts.finish(detection.period());
      ranking().finish();
    }
    if (annotator != null) {
      Annotations.write(annotator, capture.frequency().orElse(0), methodName, ranking(), session);
    }
    return summarise(detection);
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

  /** Returns where findings go, once samples flow. */
  public Ranking ranking() {
    return requireNonNull(ranking);
  }

  public DetectColumns columns() {
    return requireNonNull(columns);
  }

  public Excerpts excerpts() {
    return excerpts;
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
        columns().events.keys());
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
      excerpts.record(block, count);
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
      excerpts.serve(detection.settled(samples), detection.period());
      progress.advance(count);
    }
    detection.finish();
  }

  private Result summarise(Detection detection) {
    Ranking ranking = ranking();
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
    List<String> sentences = new ArrayList<>(detection.conclude(summary));
    sentences.add(found + " in " + Units.samples(samples, rate()) + ".");
    sentences.add(clips == null ? "" : clips.conclude(summary));
    sentences.add(link.isEmpty() ? "" : "The link: " + linkStatus() + ".");
    return session.finish(summary, sentences.toArray(String[]::new));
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
