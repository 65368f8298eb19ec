package tripwave.analysis.internal.detect.kld;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import tripwave.analysis.internal.detect.CloseUp;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.Recurrence;
import tripwave.model.events.Disturbance;
import tripwave.model.events.EchoFolder;
import tripwave.model.events.Evidence;
import tripwave.model.events.Pattern;
import tripwave.model.events.PatternFolder;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.Binning;

/** Leads excursions through the two folders, and out as ranking in input samples. */
final class Folding implements ExcursionListener {
  /** On live input an event waits this many periods, and at least a second, for a pattern. */
  private static final long LIVE_HOLD = 64;

  private final KldPlan plan;
  private final DetectRun run;
  private final double gainDb;
  private final EchoFolder echoes;
  private final PatternFolder<Disturbance> patterns;
  private long samples;

  Folding(DetectRun run, KldPlan plan, int sampleBits, int mostUnsettled) {
    KldSettings settings = plan.settings();
    this.plan = plan;
    this.run = run;
    this.gainDb = run.capture().gainDb();
    long second = (long) (run.capture().rate().orElse(1e6) / settings.decimation());
    long hold =
        run.capture().isLive() ? Math.max(second, LIVE_HOLD * settings.period()) : Long.MAX_VALUE;
    this.patterns =
        new PatternFolder<>(
            settings.window(),
            hold,
            single -> run.ranking().event(finding(single)),
            pattern -> run.ranking().pattern(recurrence(pattern)));
    this.echoes = new EchoFolder(settings, sampleBits, mostUnsettled, patterns::add);
  }

  void accept(short[] iq, int first, int count) {
    echoes.accept(iq, first, count);
    samples += count;
  }

  long samples() {
    return samples;
  }

  @Override
  public void alarm(long start) {
    echoes.alarm(start);
    run.ranking().alarm(plan.inSamples(start));
  }

  @Override
  public void excursion(Excursion excursion) {
    echoes.excursion(excursion);
  }

  void settle(long heard) {
    patterns.advanceTo(echoes.settle(heard));
  }

  void finish() {
    echoes.finish();
    patterns.finish();
  }

  private Event finding(Disturbance disturbance) {
    return new Event(
        plan.inSamples(disturbance.start()),
        Math.min(samples, plan.inSamples(disturbance.end())),
        Math.rint(disturbance.score() * 1e6) / 1e6,
        Map.of("kind", disturbance.kind().name().toLowerCase(Locale.ROOT)),
        () -> closeUps(disturbance.evidence()));
  }

  private Recurrence recurrence(Pattern<Disturbance> pattern) {
    return new Recurrence(
        plan.inSamples(pattern.start()),
        Math.min(samples, plan.inSamples(pattern.end())),
        Math.rint(10 * pattern.spacing() * plan.settings().decimation()) / 10,
        pattern.count(),
        finding(pattern.strongest()),
        pattern.members().stream().map(this::finding).toList());
  }

  private List<CloseUp> closeUps(Evidence evidence) {
    Binning binning = plan.settings().binning();
    Evidence.Window disturbed = evidence.disturbed();
    Evidence.Window normal = evidence.normal();
    double step = (double) plan.window() / disturbed.decibels().length;
    double binWidth = binning.edgeDb(1) - binning.edgeDb(0);
    return List.of(
        CloseUp.lines("The two windows, in dBFS", "sample of the window", 0, step)
            .series("normal, from " + plan.inSamples(normal.start()), decibels(normal))
            .series("disturbed, from " + plan.inSamples(disturbed.start()), decibels(disturbed)),
        CloseUp.histogram("Their histograms", "power in dBFS", binning.edgeDb(0) - gainDb, binWidth)
            .series("normal", normal.histogram())
            .series("disturbed", disturbed.histogram()));
  }

  private double[] decibels(Evidence.Window window) {
    double[] decibels = window.decibels();
    for (int part = 0; part < decibels.length; part++) {
      decibels[part] -= gainDb;
    }
    return decibels;
  }
}
