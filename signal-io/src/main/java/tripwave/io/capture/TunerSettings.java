package tripwave.io.capture;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What to tell the tuner behind an rtl_tcp server. What is not set stays as the server has it.
 * Start from {@link #UNCHANGED}.
 */
public final class TunerSettings {
  /** Leaves everything to the server. */
  public static final TunerSettings UNCHANGED =
      new TunerSettings(false, OptionalDouble.empty(), OptionalInt.empty());

  private static final double MOST_GAIN_DB = 100;
  private static final int MOST_PPM = 1000;

  private final boolean automaticGain;
  private final OptionalDouble gainDb;
  private final OptionalInt ppm;

  private TunerSettings(boolean automaticGain, OptionalDouble gainDb, OptionalInt ppm) {
    this.automaticGain = automaticGain;
    this.gainDb = gainDb;
    this.ppm = ppm;
  }

  /** Returns these settings with a fixed gain. The tuner takes the nearest of its steps. */
  public TunerSettings withGainDb(double value) {
    if (!(Math.abs(value) <= MOST_GAIN_DB)) {
      throw new IllegalArgumentException("`tunerGain` is in dB, from -100 to 100");
    }
    return new TunerSettings(false, OptionalDouble.of(value), ppm);
  }

  /** Returns these settings with the tuner choosing its own gain. */
  public TunerSettings withAutomaticGain() {
    return new TunerSettings(true, OptionalDouble.empty(), ppm);
  }

  /** Returns these settings with the error of the crystal, in parts per million. */
  public TunerSettings withPpm(int value) {
    if (value < -MOST_PPM || value > MOST_PPM) {
      throw new IllegalArgumentException("`ppm` is from -1000 to 1000");
    }
    return new TunerSettings(automaticGain, gainDb, OptionalInt.of(value));
  }

  /** Tells whether the tuner is to choose its own gain. */
  public boolean automaticGain() {
    return automaticGain;
  }

  /** Returns the fixed gain. */
  public OptionalDouble gainDb() {
    return gainDb;
  }

  /** Returns the error of the crystal. */
  public OptionalInt ppm() {
    return ppm;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TunerSettings that
        && automaticGain == that.automaticGain
        && gainDb.equals(that.gainDb)
        && ppm.equals(that.ppm);
  }

  @Override
  public int hashCode() {
    return Objects.hash(automaticGain, gainDb, ppm);
  }
}
