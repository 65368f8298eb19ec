package tripwave.analysis.internal.engine;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.BocdAnalysis;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;

/** A checked form of changepoint detection on its engine, for a series or for sub-bands. */
public final class Bocd {
  private static final int LONGEST_FLOAT_CAP = 4096;

  private final BocdRequest asked;
  private final Connection connection;
  private final boolean isFloat;
  private int cap;

  /** Throws unless the settings are in range and agree with each other. */
  public Bocd(BocdRequest asked, Connection connection) {
    this.asked = asked;
    this.connection = connection;
    String floatOnly =
        asked.model != BocdAnalysis.Model.STUDENT
            ? "`model` " + Units.name(asked.model)
            : asked.hazard == null ? "`hazard` learn" : null;
    if (floatOnly != null && connection.demandsFixedPoint()) {
      throw new SettingException(
          "%s exists only in floating point, so it cannot run on %s\nLeave one of the two out."
              .formatted(floatOnly, connection.engine()));
    }
    isFloat = !connection.isHardware() && (connection.isFloat() || floatOnly != null);
    cap = Objects.requireNonNullElse(asked.cap, BocdSizes.DEFAULT.cap());
    if (cap < BocdSizes.MIN_CAP || cap > (isFloat ? LONGEST_FLOAT_CAP : BocdSizes.MAX_CAP)) {
      throw new SettingException(
          "`cap` must be from %d to %d, or to %d with `on` float, got %d"
              .formatted(BocdSizes.MIN_CAP, BocdSizes.MAX_CAP, LONGEST_FLOAT_CAP, cap));
    }
    floating(1, () -> new Predictive.Student(1));
  }

  /** Opens the fixed-point engine, or returns null in floating point; see {@link Placed#bocd}. */
  public @Nullable Placed<BocdSizes, BocdSettings, BocdListener, BocdDetector> open(int bands) {
    if (isFloat) {
      return null;
    }
    var core = Placed.bocd(connection, cap, bands);
    cap = core.sizes().cap();
    if (asked.cap != null && asked.cap != cap) {
      throw new SettingException(
          "the core on %s has a cap of %d\nLeave `cap` out, or build it with `cap` %d."
              .formatted(connection.engine(), cap, asked.cap));
    }
    return core;
  }

  public Engine engine() {
    return isFloat ? Engine.FLOAT : connection.engine();
  }

  /** Returns the cap in force, which a board decides once it is open. */
  public int cap() {
    return cap;
  }

  public boolean learnsHazard() {
    return asked.hazard == null;
  }

  /** Returns the settings in floating point, given a floor variance and the textbook's prior. */
  public FloatSettings floating(double noiseFloor, Supplier<Predictive> textbook) {
    Predictive predictive =
        switch (asked.model) {
          case STUDENT -> new Predictive.Student(noiseFloor);
          case GAUSSIAN -> new Predictive.Gaussian(noiseFloor);
          case TEXTBOOK -> textbook.get();
        };
    Hazard hazard = asked.hazard == null ? new Hazard.Learned() : new Hazard.Constant(asked.hazard);
    return new FloatSettings(predictive, hazard, asked.sensitivity, cap);
  }

  /** Returns a core's registers, given a floor variance in squared counts. */
  public BocdSettings registers(double noiseFloor, boolean timed) {
    return new BocdSettings(
        Objects.requireNonNull(asked.hazard), asked.sensitivity, noiseFloor, timed);
  }

  /** Returns the settings by their JSON keys. */
  public JsonLine settings() {
    return JsonLine.object()
        .put("model", asked.model)
        .put("hazard", asked.hazard == null ? "learn" : asked.hazard)
        .put("sensitivity", asked.sensitivity)
        .put("cap", cap);
  }

  /** Returns the same in a line of text. */
  public String explanation() {
    return "%s, hazard %s, sensitivity %s, cap %s"
        .formatted(
            Units.name(asked.model),
            asked.hazard == null ? "learned" : Units.exact(asked.hazard),
            Units.exact(asked.sensitivity),
            cap);
  }
}
