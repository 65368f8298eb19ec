package tripwave.driver;

import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.MonitorRegister;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.protocol.Register;

/**
 * A {@link Device} that holds the monitor core. Set up the reducers that you want to hear, and then
 * {@link #start}. Every listener is called on the device's thread.
 */
public final class MonitorDevice {
  private final Device device;
  private final int reducers;
  private final @Nullable KldControl control;
  private final MonitorResults results = new MonitorResults();
  private final IqItems items;
  private int skip;
  private long sent;

  /** Reads what the core holds. Throws a {@link DeviceException} if it is another core. */
  public MonitorDevice(Device device) {
    this(device, true);
  }

  /** A KLD core is a monitor of one reducer, to those who only listen. */
  MonitorDevice(Device device, boolean isMonitor) {
    device.requireCore(isMonitor ? "monitor" : "kld");
    this.device = device;
    this.items = new IqItems(device);
    this.reducers = isMonitor ? device.read(MonitorRegister.REDUCERS) : Reducer.DIVERGENCE.mask();
    UnaryOperator<Register> place =
        isMonitor ? MonitorRegister::ofDivergence : UnaryOperator.identity();
    this.control = has(Reducer.DIVERGENCE) ? new KldControl(device, place) : null;
  }

  /** Tells whether the core was generated with a reducer. */
  public boolean has(Reducer reducer) {
    return (reducers & reducer.mask()) != 0;
  }

  /** Returns what the divergence was generated to hold. */
  public KldSizes divergenceSizes() {
    return control().sizes();
  }

  /** Sets up the envelope, with blocks of {@code block} samples. */
  public void envelope(int block, EnvelopeListener listener) {
    require(Reducer.ENVELOPE);
    SettingException.requireWithin(
        "the block", block, FixedEnvelope.SHORTEST_BLOCK, FixedEnvelope.LONGEST_BLOCK);
    device.write(MonitorRegister.BLOCK, block);
    results.hearEnvelope(listener);
  }

  /** Has a block raise the alarm if its sum of I squared and Q squared is above this. */
  public void alarmAbove(long energy) {
    require(Reducer.ENVELOPE);
    device.write(MonitorRegister.LOUD_LOW, (int) energy);
    device.write(MonitorRegister.LOUD_HIGH, (int) Math.min(0xFFFF, energy >> Integer.SIZE));
  }

  /** Sets up the divergence, which the core decimates for. */
  public void divergence(KldSettings settings, KldListener listener) {
    results.hearDivergence(
        control().configure(settings, settings.decimation(), 1, listener), settings.decimation());
  }

  /** Sets up the spectrum. */
  public void spectrum(SpectrumSettings bars, @Nullable SpectrumListener listener) {
    require(Reducer.SPECTRUM);
    device.write(MonitorRegister.BRIEF_NARROW, bars.briefNarrow());
    device.write(MonitorRegister.BRIEF_WIDE, bars.briefWide());
    device.write(MonitorRegister.SLOW_NARROW, bars.slowNarrow());
    device.write(MonitorRegister.SLOW_WIDE, bars.slowWide());
    results.hearSpectrum(listener);
  }

  /** Raises the spectrum's bars as far as they go, to spare a link while nobody listens. */
  public void muteSpectrum() {
    spectrum(new SpectrumSettings(255, 255, 255, 255), null);
  }

  /**
   * Restarts the core for samples from the host. It waits for the link, and so drops nothing.
   *
   * @param warmUp how many of the first samples only the spectrum sees
   */
  public void start(int warmUp) {
    device.write(MonitorRegister.WAIT, 1);
    device.write(MonitorRegister.SKIP, warmUp);
    device.deliverTo(results);
    // A trace is the most that a monitor gives for long.
    device.expectResultWords(1);
    skip = warmUp;
    sent = 0;
  }

  /** Sends {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    sent += count;
    results.expectUpTo(sent);
    items.send(iq, first, 1, count);
  }

  /** Returns once the listeners have heard all that the samples so far give. */
  public void flush() {
    device.flush();
    results.rowsDone(sent / SpectrumRules.ROW);
  }

  /** Does the same, and ends an event of the divergence that is still open. */
  public void finish() {
    flush();
    results.finishDivergence(control, Math.max(0, sent - skip));
  }

  MonitorResults results() {
    return results;
  }

  private KldControl control() {
    require(Reducer.DIVERGENCE);
    return Objects.requireNonNull(control);
  }

  private void require(Reducer reducer) {
    if (!has(reducer)) {
      throw new DeviceException(
          "%s holds a monitor with no %s.\nBuild it again with that reducer."
              .formatted(device.link().name(), reducer.name().toLowerCase(Locale.ROOT)));
    }
  }
}
