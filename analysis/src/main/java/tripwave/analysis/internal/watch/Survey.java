package tripwave.analysis.internal.watch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.detect.kld.KldPlan;
import tripwave.analysis.internal.text.Units;
import tripwave.driver.AdcDevice;
import tripwave.driver.AdcListener;
import tripwave.driver.DeviceException;
import tripwave.io.InputException;
import tripwave.model.SettingException;
import tripwave.model.auto.Anomaly;
import tripwave.model.auto.Interpreter;
import tripwave.model.auto.InterpreterSettings;
import tripwave.model.auto.Signal;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;
import tripwave.model.learn.KldLearner;
import tripwave.model.level.Binning;
import tripwave.protocol.MonitorResult.Reducer;

/** A first look at the converter's signal: its rate, a snapshot, and its envelope. */
final class Survey implements AdcListener, EnvelopeListener {
  private static final long PATIENCE_NANOS = 10_000_000_000L;

  /** How far the samples' levels reach below and above those of the blocks. */
  private static final double BELOW_BLOCKS_DB = 15;

  private static final double ABOVE_BLOCKS_DB = 8;

  private final Session session;
  private final Board board;
  private final Timeline timeline;
  private final DescriptiveStatistics blockDb = new DescriptiveStatistics(1 << 16);
  private @Nullable Interpreter interpreter;
  private short @Nullable [] snapshot;
  private int block = 1;
  private long position;
  private boolean ended;
  private double period;

  Survey(Session session, Board board, Timeline timeline) {
    this.session = session;
    this.board = board;
    this.timeline = timeline;
  }

  /** Returns the rate by the host's clock, to four figures. */
  double measureRate() {
    session.note("measuring the sample rate; `rate` gives it exactly");
    if (board.adc().reducers().has(Reducer.ENVELOPE)) {
      board.adc().reducers().envelope(FixedEnvelope.LONGEST_BLOCK, (i, q, energy) -> {});
    }
    listenUntil(false, () -> timeline.measuredRate() > 0);
    return new BigDecimal(timeline.measuredRate(), new MathContext(4)).doubleValue();
  }

  /** Takes a snapshot and, if the core has one, this many samples of the envelope. */
  void look(InterpreterSettings scales, long samples) {
    boolean hasEnvelope = board.adc().reducers().has(Reducer.ENVELOPE);
    block = scales.block();
    if (hasEnvelope) {
      interpreter =
          new Interpreter(
              scales,
              null,
              new Interpreter.Listener() {
                @Override
                public void recognised(Signal signal) {
                  period = signal.period();
                }

                @Override
                public void anomaly(Anomaly anomaly) {}
              });
      board.adc().reducers().envelope(block, this);
    }
    long blocks = hasEnvelope ? Math.min(samples, scales.span()) / block : 0;
    listenUntil(
        true,
        () -> snapshot != null && (blockDb.getN() >= Math.min(blocks, blockDb.getWindowSize())));
    if (interpreter != null) {
      interpreter.finish();
    }
  }

  /** Returns the divergence's settings. A period that was given overrides the one that was seen. */
  KldPlan plan(KldSizes sizes, long givenPeriod) {
    short[] iq = Objects.requireNonNull(snapshot);
    double spacing = givenPeriod > 0 ? (double) givenPeriod : period;
    int decimation = (int) Math.max(1, Math.ceil(spacing / sizes.maxPeriod()));
    if (decimation > (board.adc().lanes() > 1 ? 1 : KldSettings.MAX_DECIMATION)) {
      throw new SettingException("that `period` is beyond the core's memory\nGive a shorter one.");
    }
    int kept = (int) Math.max(1, Math.round(spacing / decimation));
    int window =
        Math.min(
            sizes.maxWindow(),
            spacing > 0
                ? KldLearner.windowFor(kept)
                : Math.min(KldLearner.WINDOW, sizes.maxPeriod()));
    kept = spacing > 0 ? kept : window;

    KldLearner learner = new KldLearner(iq, iq.length / 2, 1, sizes.sampleBits());
    Binning binning = learner.binning(Math.min(KldLearner.BINS, sizes.maxBins()));
    if (blockDb.getN() > 0) {
      // The snapshot may hold only a quiet or a loud part of the period.
      binning =
          Binning.between(
              binning.bins(),
              Math.min(binning.edgeDb(0), blockDb.getPercentile(5) - BELOW_BLOCKS_DB),
              Math.max(
                  binning.edgeDb(binning.bins()), blockDb.getPercentile(95) + ABOVE_BLOCKS_DB));
    }
    double threshold =
        new BigDecimal(learner.threshold(Metric.KLD, kept, window, binning), new MathContext(3))
            .doubleValue();
    return new KldPlan(
        new KldSettings(kept, window, decimation, binning, threshold, threshold / 2),
        spacing > 0,
        Metric.KLD,
        false,
        Map.of(
            "period",
            givenPeriod > 0
                ? "given"
                : interpreter == null ? "this core has no envelope to learn one from" : "learned",
            "bins",
            "learned",
            "threshold",
            "learned"));
  }

  @Override
  public void block(int sumI, int sumQ, long energy) {
    Objects.requireNonNull(interpreter).block(sumI, sumQ, energy);
    blockDb.addValue(Vigil.decibels(energy, block));
  }

  @Override
  public void status(Status status) {
    timeline.status(status);
    position = status.position();
    ended = status.stopped() && !status.sending();
  }

  @Override
  public void gap(long first, long last, long samples) {
    timeline.skip(samples);
    session.warn("the converter is faster than the core, so it learned from a signal with gaps");
  }

  @Override
  public void dropped(Reducer reducer, long first, long last, long results) {
    if (reducer == Reducer.ENVELOPE) {
      session.warn("the link could not carry the envelope, so it learned from a signal with gaps");
    }
  }

  @Override
  public void ring(long start, long trigger, Cause cause, short[] iq) {
    snapshot = iq.clone();
  }

  private void listenUntil(boolean wantsSnapshot, BooleanSupplier enough) {
    AdcDevice adc = board.adc();
    if (adc.reducers().has(Reducer.SPECTRUM)) {
      adc.reducers().muteSpectrum();
    }
    timeline.restart();
    adc.start(1, this);
    if (wantsSnapshot) {
      adc.trigger();
    }
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!enough.getAsBoolean()) {
      adc.listen();
      if (session.stopRequested()) {
        throw new DeviceException("stopped while learning the signal");
      } else if (!ended) {
        deadline = System.nanoTime() + PATIENCE_NANOS;
      } else if (board.played().isPresent()) {
        throw new InputException(
            board.played().get().sources().get(0),
            "too short: it ended after "
                + Units.count(position, "sample")
                + ", while the board was still learning",
            "Give a longer capture, a shorter `learn`, or a `profile`.");
      } else if (System.nanoTime() - deadline > 0) {
        throw new DeviceException(
            board.engine()
                + ": the converter gives no samples.\nCheck that adc_clk runs, and that adc_valid is high.");
      }
    }
    adc.stop();
  }
}
