package tripwave.analysis.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.driver.Device;
import tripwave.driver.MonitorDevice;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.FixedSpectrum;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.MonitorResult.Reducer;

/** The monitor core on a run's engine, with the models beside it in a verified run. */
public final class Monitor {
  private final MonitorDevice device;
  private final @Nullable Verifier verifier;
  private @Nullable FixedEnvelope envelopeModel;
  private @Nullable FixedSpectrum spectrumModel;

  private Monitor(MonitorDevice device, @Nullable Verifier verifier) {
    this.device = device;
    this.verifier = verifier;
  }

  /**
   * Opens a hardware engine, and returns nothing if it holds another core. A simulator's core has
   * room for the longest period that the model takes, so that the two find the same.
   */
  public static Optional<Monitor> on(Connection on, int bins, int window, int period) {
    if (!on.isHardware() || (on.lanes != null && on.lanes != 1)) {
      return Optional.empty();
    }
    Device opened = Cores.monitor(on, Placed.simulatedKld(bins, window, period));
    return opened.core().equals("monitor")
        ? Optional.of(new Monitor(new MonitorDevice(opened), on.verifier()))
        : Optional.empty();
  }

  /** Tells whether the core has the envelope reducer. */
  public boolean hasEnvelope() {
    return device.has(Reducer.ENVELOPE);
  }

  /** Tells whether it has the spectrum reducer. */
  public boolean hasSpectrum() {
    return device.has(Reducer.SPECTRUM);
  }

  /**
   * Places the divergence in the core, or else in the model. Its detector must be given each block
   * before {@link #accept} is.
   */
  public Placed<KldSizes, KldSettings, KldListener, KldDetector> divergence() {
    if (!device.has(Reducer.DIVERGENCE)) {
      return Placed.kldModel();
    }
    return Placed.kldDevice(
        device.divergenceSizes(),
        1,
        verifier,
        (settings, listener) -> {
          device.divergence(settings, listener);
          return new SharedInput();
        });
  }

  /** Sets up the envelope. */
  public void envelope(int block, EnvelopeListener listener) {
    if (verifier == null) {
      device.envelope(block, listener);
      return;
    }
    Verifier lane = verifier.lane();
    envelopeModel =
        new FixedEnvelope(block, new SpelledEnvelope(block, lane::expect, (i, q, energy) -> {}));
    device.envelope(block, new SpelledEnvelope(block, lane::check, listener));
  }

  /** Sets up the spectrum. */
  public void spectrum(SpectrumSettings bars, SpectrumListener listener) {
    if (verifier == null) {
      device.spectrum(bars, listener);
      return;
    }
    List<Verifier> lanes = Stream.generate(verifier::lane).limit(SpelledSpectrum.LANES).toList();
    spectrumModel =
        new FixedSpectrum(bars, new SpelledSpectrum(lane -> lanes.get(lane)::expect, null));
    device.spectrum(bars, new SpelledSpectrum(lane -> lanes.get(lane)::check, listener));
  }

  /** Starts the core, and gives the spectrum alone the first {@code warmUp} samples. */
  public void start(short[] iq, int warmUp) {
    device.start(warmUp);
    send(iq, 0, warmUp);
  }

  /** Gives every reducer these samples. */
  public void accept(short[] iq, int first, int count) {
    if (envelopeModel != null) {
      envelopeModel.accept(iq, first, count);
    }
    send(iq, first, count);
  }

  /** Waits for all that the samples so far give. */
  public void flush() {
    device.flush();
    if (verifier != null) {
      verifier.requireComplete();
    }
  }

  private void send(short[] iq, int first, int count) {
    if (spectrumModel != null) {
      spectrumModel.accept(iq, first, count);
      spectrumModel.flush();
    }
    device.accept(iq, first, count);
  }

  /** The samples reach the divergence together with the other reducers. */
  private final class SharedInput implements KldDetector {
    @Override
    public void accept(short[] iq, int first, int count) {}

    @Override
    public void flush() {
      device.flush();
    }

    @Override
    public void finish() {
      device.finish();
    }
  }

  private static final class SpelledEnvelope implements EnvelopeListener {
    private final int block;
    private final Verifier.Words words;
    private final EnvelopeListener next;
    private long position;

    SpelledEnvelope(int block, Verifier.Words words, EnvelopeListener next) {
      this.block = block;
      this.words = words;
      this.next = next;
    }

    @Override
    public void block(int sumI, int sumQ, long energy) {
      words.accept("sum of I", position, sumI);
      words.accept("sum of Q", position, sumQ);
      words.accept("energy", position, energy);
      position += block;
      next.block(sumI, sumQ, energy);
    }
  }

  /** Within a row, only the reports of one test have an order. Each test has a lane. */
  private record SpelledSpectrum(IntFunction<Verifier.Words> lanes, @Nullable SpectrumListener next)
      implements SpectrumListener {
    static final int LANES = Average.values().length + 1;

    @Override
    public void exceedance(Exceedance one) {
      Verifier.Words words = lanes.apply(1 + List.of(Average.values()).indexOf(one.average()));
      long position = one.row() * SpectrumRules.ROW;
      words.accept("peak bin", position, one.bin());
      words.accept("peak weight", position, one.value());
      words.accept("usual weight", position, one.usual());
      if (next != null) {
        next.exceedance(one);
      }
    }

    @Override
    public void loudBand(LoudBand band) {
      Verifier.Words words = lanes.apply(0);
      long position = band.row() * SpectrumRules.ROW;
      words.accept("lowest loud bin", position, band.low());
      words.accept("highest loud bin", position, band.high());
      words.accept("loudest level", position, band.level());
      if (next != null) {
        next.loudBand(band);
      }
    }

    @Override
    public void rowsDone(long rows) {
      if (next != null) {
        next.rowsDone(rows);
      }
    }
  }
}
