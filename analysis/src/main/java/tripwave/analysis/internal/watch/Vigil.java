package tripwave.analysis.internal.watch;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Clips;
import tripwave.analysis.internal.detect.auto.Anomalies;
import tripwave.analysis.internal.detect.kld.KldPlan;
import tripwave.analysis.internal.engine.ItemsToSamples;
import tripwave.analysis.internal.text.Units;
import tripwave.driver.AdcDevice;
import tripwave.driver.AdcListener;
import tripwave.io.capture.Annotation;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.auto.reducers.Unsettled;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.protocol.MonitorResult.Reducer;

/** Hears a board from one restart until the next, or until its link fails. */
final class Vigil implements AdcListener, EnvelopeListener, SpectrumListener, KldListener {
  /** The floor that the envelope's alarm stands over is the median of so many blocks. */
  private static final int FLOOR_BLOCKS = 256;

  /** By how many of noise's standard deviations a block must pass that floor. */
  private static final double LOUD_DEVIATIONS = 16;

  private static final double FULL_SCALE = 1 << 30;

  private final WatchRun run;
  private final WatchRun.Setup setup;
  private final Timeline timeline;
  private final AdcDevice adc;
  private final int block;
  private final @Nullable BareDivergence bare;
  private final double[] energies = new double[FLOOR_BLOCKS];
  private @Nullable Stretch stretch;
  private @Nullable Status status;
  private long blocks;
  private boolean floorIsDue;
  private double power = Double.NaN;

  Vigil(WatchRun run, WatchRun.Setup setup, Timeline timeline, AdcDevice adc) {
    this.run = run;
    this.setup = setup;
    this.timeline = timeline;
    this.adc = adc;
    this.block = setup.scales().block();
    KldPlan plan = setup.plan();
    this.bare =
        plan != null && !has(Reducer.ENVELOPE)
            ? new BareDivergence(
                plan.settings(), setup.ranking(), timeline, setup.auto().leastScore())
            : null;
  }

  static double decibels(long energy, int samples) {
    return 10 * Math.log10(Math.max(1, (double) energy) / samples / FULL_SCALE);
  }

  void start() {
    KldPlan plan = setup.plan();
    if (plan != null && (plan.periodic() || bare != null)) {
      adc.reducers()
          .divergence(plan.settings(), new ItemsToSamples(adc.lanes(), plan.settings(), this));
    }
    if (has(Reducer.ENVELOPE)) {
      adc.reducers().envelope(block, this);
    }
    if (has(Reducer.SPECTRUM)) {
      adc.reducers().spectrum(SpectrumSettings.DEFAULT, new Unsettled(this));
    }
    adc.triggerOn(setup.clips() != null || bare != null, run.asked().triggerPin);
    timeline.restart();
    adc.start(
        (int)
            Math.max(
                1,
                Math.min(
                    adc.ringSamples() - 1, Math.round(run.asked().before * adc.ringSamples()))),
        this);
  }

  /** A register can be written only between deliveries. */
  void listen() {
    adc.listen();
    if (floorIsDue) {
      floorIsDue = false;
      adc.reducers()
          .alarmAbove(
              Math.round(
                  StatUtils.percentile(energies, 50) * (1 + LOUD_DEVIATIONS / Math.sqrt(block))));
    }
  }

  /** Tells whether the converter has stopped, and all that it caused has been heard. */
  boolean hasEnded() {
    return status != null && status.stopped() && !status.sending();
  }

  /** Returns the level in dBFS, or NaN. */
  double level() {
    return 10 * Math.log10(power / FULL_SCALE);
  }

  void finish() {
    if (stretch != null) {
      stretch.finish();
    }
    stretch = null;
    if (bare != null) {
      bare.finish();
    }
  }

  @Override
  public void status(Status now) {
    Status before = status;
    status = now;
    long known = timeline.latest();
    Instant knownAt = timeline.latestAt();
    timeline.status(now);
    if (bare != null) {
      bare.advanceTo(now.position());
    }
    if (before == null) {
      run.resumed(known, knownAt);
      resumeAfter(0);
    }
    setup
        .losses()
        .count(
            now.clipped() - (before == null ? 0 : before.clipped()),
            now.ignored() - (before == null ? 0 : before.ignored()));
    run.advanced(now.stopped() && (before == null || !before.stopped()));
  }

  @Override
  public void gap(long first, long last, long samples) {
    finish();
    long start = timeline.sampleAt(first);
    timeline.skip(samples);
    setup.losses().ofSamples(start, timeline.sampleAt(last), samples);
    resumeAfter(last);
  }

  @Override
  public void dropped(Reducer reducer, long first, long last, long results) {
    if (reducer == Reducer.ENVELOPE) {
      finish();
      blocks += results;
      resumeAfter(blocks * block);
    } else if (reducer == Reducer.SPECTRUM) {
      rowsDone(last / SpectrumRules.ROW);
    }
    setup.losses().ofResults(reducer, timeline.sampleAt(first), timeline.sampleAt(last), results);
  }

  @Override
  public void ring(long start, long trigger, Cause cause, short[] iq) {
    if (bare != null) {
      power =
          IntStream.range(0, iq.length)
              .mapToDouble(n -> 2.0 * iq[n] * iq[n])
              .average()
              .orElseThrow();
    }
    Clips clips = setup.clips();
    if (clips != null) {
      long first = timeline.sampleAt(start);
      long at = timeline.sampleAt(trigger);
      clips.write(
          first,
          first + iq.length / 2,
          Optional.of(timeline.timeOf(first)),
          Annotation.of(at, at + 1, "trigger", "by the " + Units.name(cause)),
          (from, into, count) ->
              System.arraycopy(iq, 2 * (int) (from - first), into, 0, 2 * count));
    }
  }

  @Override
  public void block(int sumI, int sumQ, long energy) {
    long position = blocks++ * block;
    power =
        Double.isNaN(power)
            ? (double) energy / block
            : power + ((double) energy / block - power) / FLOOR_BLOCKS;
    run.plot(timeline.sampleAt(position) / block, decibels(energy, block));
    KldPlan plan = setup.plan();
    if (plan == null || !plan.periodic()) {
      energies[(int) (blocks % FLOOR_BLOCKS)] = (double) energy;
      floorIsDue |= blocks == FLOOR_BLOCKS || blocks % (64L * FLOOR_BLOCKS) == 0;
    }
    if (stretch != null) {
      stretch.block(position, sumI, sumQ, energy);
    }
  }

  @Override
  public void exceedance(Exceedance exceedance) {
    if (stretch != null) {
      stretch.exceedance(exceedance);
    }
  }

  @Override
  public void loudBand(LoudBand band) {
    if (stretch != null) {
      stretch.loudBand(band);
    }
  }

  @Override
  public void rowsDone(long rows) {
    if (stretch != null) {
      stretch.rowsDone(rows);
    }
  }

  @Override
  public void alarm(long start) {
    excursions().ifPresent(listener -> listener.alarm(start));
  }

  @Override
  public void event(KldEvent event) {
    double peak = Objects.requireNonNull(setup.plan()).settings().bitsOf(event.peak());
    excursions()
        .ifPresent(
            listener ->
                listener.excursion(
                    new Excursion(event.start(), event.end(), event.peakAt(), peak)));
  }

  private Optional<ExcursionListener> excursions() {
    return Optional.ofNullable(bare != null ? bare : stretch);
  }

  /** An interpreter needs an unbroken signal, so each loss starts another. */
  private void resumeAfter(long position) {
    if (!has(Reducer.ENVELOPE)) {
      return;
    }
    long unit = Math.max(block, SpectrumRules.ROW);
    long origin = (Math.max(position, blocks * block) + unit - 1) / unit * unit;
    long first = timeline.sampleAt(origin);
    KldPlan plan = setup.plan();
    stretch =
        new Stretch(
            origin,
            setup.scales(),
            plan != null && plan.periodic() ? plan.settings() : null,
            has(Reducer.SPECTRUM),
            new Anomalies(
                setup.signal(),
                setup::ranking,
                setup.recognition(),
                setup.auto().leastScore(),
                at -> first + at));
  }

  private boolean has(Reducer reducer) {
    return adc.reducers().has(reducer);
  }
}
