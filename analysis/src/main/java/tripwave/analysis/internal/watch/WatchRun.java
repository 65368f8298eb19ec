package tripwave.analysis.internal.watch;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Result;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.Clips;
import tripwave.analysis.internal.detect.Curve;
import tripwave.analysis.internal.detect.DetectColumns;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.detect.Ranking;
import tripwave.analysis.internal.detect.auto.Anomalies;
import tripwave.analysis.internal.detect.auto.AutoProfile;
import tripwave.analysis.internal.detect.auto.Recognition;
import tripwave.analysis.internal.detect.kld.KldPlan;
import tripwave.analysis.internal.detect.kld.KldProfile;
import tripwave.analysis.internal.input.PlayedFile;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.driver.DeviceException;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.model.SettingException;
import tripwave.model.auto.InterpreterSettings;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Reducer;

/** One watch of a board, until it is asked to stop or its simulated converter has played. */
public final class WatchRun {
  /** The share of a link that the envelope may take. The spectrum takes about as much on noise. */
  private static final double ENVELOPE_SHARE = 0.35;

  private static final int RESULT_BYTES = 4 * MonitorResult.WORDS;
  private static final int FEWEST_LEARNED_SAMPLES = 1 << 17;
  private static final int FEWEST_LEARNED_BLOCKS = 2048;
  private static final long RETRY_NANOS = 500_000_000;

  /**
   * What is settled before watching begins.
   *
   * @param signal says what the samples are; it gives none
   * @param plan null if the core has no divergence
   */
  record Setup(
      Capture signal,
      AutoProfile auto,
      InterpreterSettings scales,
      @Nullable KldPlan plan,
      Ranking ranking,
      Recognition recognition,
      Losses losses,
      @Nullable Clips clips) {}

  private final Session session;
  private final WatchRequest asked;
  private final @Nullable EventCommand command;
  private final Timeline timeline = new Timeline();
  private final Board board;
  private final @Nullable Profile saved;
  private final Capture signal;
  private final InterpreterSettings scales;
  private @Nullable Curve plot;
  private @Nullable Setup setup;
  private @Nullable Vigil vigil;
  private @Nullable Progress progress;
  private boolean wasBlind;
  private long firstSample = -1;

  /** Opens the board, and finds its rate. */
  public WatchRun(Session session, WatchRequest asked, @Nullable EventCommand command) {
    this.session = session;
    this.asked = asked;
    this.command = command;
    Settings.requirePositive("threshold", asked.threshold);
    Settings.refuse(
        "maxDisk",
        asked.extract == null ? asked.maxDisk : null,
        "bounds `extract`\nLeave it out, or give both.");
    Settings.refuse(
        "before",
        asked.before >= 0 && asked.before <= 1 ? null : asked.before,
        "is a share of the ring, from 0 to 1, got " + asked.before);
    Settings.refuse(
        "period",
        asked.profile == null ? null : asked.period,
        "comes from the `profile`\nLeave one out.");
    saved = asked.profile == null ? null : Profile.read(asked.profile);
    board = new Board(session, asked.play);
    session.onClose(board::close);
    board.played().ifPresent(played -> session.outputs().protect(played.sources()));
    if (asked.profile != null
        && !session.outputs().path("saveProfile").equals(Optional.of(asked.profile))) {
      session.outputs().protect(List.of(asked.profile));
    }
    board.connect();
    signal = describe();
    timeline.setRate(rate());
    int linkBlock =
        (int)
            Math.min(
                FixedEnvelope.LONGEST_BLOCK,
                Math.ceil(rate() * RESULT_BYTES / (ENVELOPE_SHARE * board.bytesPerSecond())));
    scales =
        new AutoProfile(0, Math.max(linkBlock, AutoProfile.of(profile(), null).block()), false)
            .scales(rate(), 1 << (Short.SIZE - board.adc().bits()));
  }

  public Result run() {
    session.watched(this);
    long stopAfter =
        asked.stopAfter == null
            ? Long.MAX_VALUE
            : Settings.count("stopAfter", asked.stopAfter, rate());
    Setup settled = settle();
    progress = session.progress("watch", -1, "samples").withStatus(this::status);
    for (boolean over = false; !over; ) {
      Vigil current = new Vigil(this, settled, timeline, board.adc());
      vigil = current;
      try {
        current.start();
        while (!over) {
          current.listen();
          over =
              session.stopRequested()
                  || watched() >= stopAfter
                  || (current.hasEnded() && board.played().isPresent());
        }
        board.adc().stop();
        current.finish();
      } catch (DeviceException fault) {
        current.finish();
        over = over || session.stopRequested() || !reconnect(fault);
      }
    }
    return summarise(settled);
  }

  public String name() {
    return board.engine().toString();
  }

  public double rate() {
    return signal.rate().orElseThrow();
  }

  /** Returns the samples in each block of the envelope. */
  public int block() {
    return scales.block();
  }

  /** Draws the power of each block, in dBFS. */
  public void drawOn(Curve power) {
    plot = power;
  }

  WatchRequest asked() {
    return asked;
  }

  void plot(long index, double decibels) {
    if (plot != null) {
      plot.put(index, decibels);
    }
  }

  /** A vigil has begun. The board was last heard at this sample and time. */
  void resumed(long heard, Instant heardAt) {
    firstSample = firstSample < 0 ? timeline.sampleAt(0) : firstSample;
    if (wasBlind) {
      wasBlind = false;
      setup()
          .losses()
          .blind(heard, timeline.sampleAt(0), Timeline.seconds(heardAt, timeline.latestAt()));
    }
  }

  /** A status has come. */
  void advanced(boolean converterStopped) {
    if (progress != null) {
      progress.advance(watched() - progress.done());
    }
    if (command != null) {
      command.report(session);
    }
    if (converterStopped && board.played().isEmpty()) {
      session.note("the converter has stopped, at sample " + timeline.latest());
    }
  }

  private long watched() {
    return firstSample < 0 ? 0 : timeline.latest() - firstSample;
  }

  private Setup setup() {
    return Objects.requireNonNull(setup);
  }

  private Optional<Profile> profile() {
    return Optional.ofNullable(saved).map(whole -> whole.section("kld", signal));
  }

  private Capture describe() {
    CaptureHints given = session.request().captureHints;
    OptionalDouble played = board.played().map(PlayedFile::rate).orElse(OptionalDouble.empty());
    double rate =
        given.rate() != null
            ? given.rate()
            : played.orElseGet(
                () ->
                    saved != null && saved.rate().isPresent()
                        ? saved.rate().getAsDouble()
                        : board.played().isPresent()
                            ? Double.NaN
                            : new Survey(session, board, timeline).measureRate());
    Settings.refuse(
        "play",
        rate > 0 ? null : asked.play,
        "names a capture that does not give its rate\nGive `rate`.");
    Double frequency =
        given.frequency() != null
            ? given.frequency()
            : board.played().stream()
                .flatMap(one -> one.frequency().stream().boxed())
                .findAny()
                .orElse(null);
    CaptureHints hints =
        CaptureHints.NONE
            .withFormat(new SampleFormat(true, SampleFormat.Word.S16, false))
            .withRate(rate)
            .withFrequency(frequency)
            .withGain(1.0);
    Capture capture =
        Capture.open(
            Input.of("converter", new ByteArrayInputStream(new byte[Integer.BYTES])), hints);
    session.onClose(capture::close);
    return capture;
  }

  private Setup settle() {
    AutoProfile auto =
        new AutoProfile(
            AutoProfile.of(profile(), asked.threshold).leastScore(), scales.block(), false);
    Clips clips =
        asked.extract == null
            ? null
            : new Clips(session, signal, "watch", asked.extract, asked.maxDisk);
    KldPlan plan = plan();
    DetectColumns columns =
        new DetectColumns(
                rate(),
                Anomalies.COLUMNS,
                has(Reducer.ENVELOPE) ? Anomalies.lastColumns(signal) : List.of())
            .withClock(timeline::clock);
    Ranking ranking = new Ranking(session, columns, true, event -> {});
    setup =
        new Setup(
            signal,
            auto,
            scales,
            plan,
            ranking,
            new Recognition(session, signal, ranking::eventCount),
            new Losses(session, timeline, rate()),
            clips);

    Map<String, String> explanation = new LinkedHashMap<>();
    explanation.put(
        "envelope",
        has(Reducer.ENVELOPE)
            ? "blocks of " + Units.samples(scales.block(), rate())
            : "none in this core");
    explanation.put("ring", Units.samples(board.adc().ringSamples(), rate()));
    if (plan != null && (plan.periodic() || !has(Reducer.ENVELOPE))) {
      explanation.putAll(plan.explanation(rate(), 0));
    }
    JsonLine settings =
        (plan == null ? JsonLine.object() : plan.json(0))
            .put("block", scales.block())
            .put("span", scales.span())
            .put("least_score", auto.leastScore())
            .put("ring", board.adc().ringSamples())
            .put("adc_bits", board.adc().bits())
            .put("rate", rate());
    session.start(
        new RunSetup(
            JsonLine.run("watch", board.engine()),
            settings,
            name() + ": a " + board.adc().bits() + "-bit converter, " + Units.rate(rate()),
            explanation,
            true),
        columns.keys());
    session
        .outputs()
        .path("saveProfile")
        .ifPresent(
            path -> {
              Settings.refuse(
                  "saveProfile",
                  plan == null ? path : null,
                  "needs a core with a divergence\nLeave it out.");
              Profile.write(
                  path,
                  JsonLine.object()
                      .put("kld", KldProfile.write(Objects.requireNonNull(plan)))
                      .put("auto", auto.json(signal.format())),
                  signal);
            });
    return setup;
  }

  private @Nullable KldPlan plan() {
    if (!has(Reducer.DIVERGENCE)) {
      if (!has(Reducer.ENVELOPE)) {
        throw new SettingException(
            "this monitor has neither an envelope nor a divergence to watch by\nBuild one with either.");
      }
      return null;
    }
    KldSizes sizes = board.adc().reducers().divergenceSizes();
    Optional<Profile> profile = profile();
    if (profile.isPresent()) {
      KldProfile.forCore(profile.get(), sizes, board.adc().lanes());
      return KldProfile.read(profile.get());
    }
    long period =
        asked.period == null
            ? 0
            : Settings.count("period", asked.period, rate(), 1, Integer.MAX_VALUE);
    long samples =
        asked.learn != null
            ? Settings.count("learn", asked.learn, rate(), 1, Integer.MAX_VALUE)
            : Math.max(FEWEST_LEARNED_SAMPLES, (long) FEWEST_LEARNED_BLOCKS * scales.block());
    session.note(
        "learning from a snapshot"
            + (has(Reducer.ENVELOPE)
                ? " and " + Units.samples(Math.min(samples, scales.span()), rate())
                : ""));
    Survey survey = new Survey(session, board, timeline);
    survey.look(scales, samples);
    return survey.plan(sizes, period);
  }

  private boolean has(Reducer reducer) {
    return board.adc().reducers().has(reducer);
  }

  /** Returns false if the watch was stopped first. A simulation cannot be resumed. */
  private boolean reconnect(DeviceException fault) {
    if (board.played().isPresent()) {
      throw fault;
    }
    session.note(
        String.valueOf(fault.getMessage()).lines().findFirst().orElse("") + " Reconnecting.");
    timeline.disconnect();
    wasBlind = true;
    while (!session.stopRequested()) {
      try {
        board.connect();
        return true;
      } catch (DeviceException stillAway) {
        board.disconnect();
        LockSupport.parkNanos(RETRY_NANOS);
      }
    }
    double seconds = Timeline.seconds(timeline.latestAt(), Instant.now());
    setup()
        .losses()
        .blind(timeline.latest(), timeline.latest() + Math.round(seconds * rate()), seconds);
    return false;
  }

  private String status() {
    double level = vigil == null ? Double.NaN : vigil.level();
    return (Double.isFinite(level) ? Units.places(level, 1) + " dBFS, " : "")
        + (timeline.measuredRate() >= 0
            ? Units.prefixed(timeline.measuredRate(), 4, "S/s") + ", "
            : "")
        + setup().losses().brief();
  }

  private Result summarise(Setup settled) {
    if (command != null) {
      command.finish(session);
    }
    long events = settled.ranking().eventCount();
    JsonLine summary =
        JsonLine.summary()
            .put("first_sample", Math.max(0, firstSample))
            .put("samples", watched())
            .put("events", events)
            .put("patterns", settled.ranking().patternCount());
    List<String> sentences = new ArrayList<>(settled.recognition().conclude(summary));
    sentences.add(
        (events == 0 ? "No events" : Units.count(events, "event"))
            + " in "
            + Units.samples(watched(), rate())
            + ".");
    sentences.add(settled.losses().conclude(summary));
    sentences.add(settled.clips() == null ? "" : settled.clips().conclude(summary));
    return session.finish(summary, sentences.toArray(String[]::new));
  }
}
