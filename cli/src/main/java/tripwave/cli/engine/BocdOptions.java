package tripwave.cli.engine;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.text.Units;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;

/** The flags that choose a form of changepoint detection, and where it runs. */
public final class BocdOptions {
  private static final int LONGEST_FLOAT_CAP = 4096;

  private enum Model {
    STUDENT,
    GAUSSIAN,
    TEXTBOOK
  }

  @Option(
      names = "--model",
      order = 100,
      paramLabel = "NAME",
      description =
          "student (default; the core's form), gaussian (Haug et al.) or textbook (Adams and MacKay). The last two run in floating point.")
  private Model model = Model.STUDENT;

  @Option(
      names = "--hazard",
      order = 101,
      paramLabel = "RATE|learn",
      description =
          "The chance of a change at each value, or learn, which runs in floating point. Default: ${DEFAULT-VALUE}.")
  private String hazard;

  @Option(
      names = "--sensitivity",
      order = 102,
      paramLabel = "GAMMA",
      description = "The factor on every run that goes on: more finds fewer changes. Default: 1.")
  private double sensitivity = 1;

  @Option(
      names = "--cap",
      order = 103,
      paramLabel = "N",
      description = "The longest run length that is told apart, 16 to 256. Default: 64.")
  private @Nullable Integer cap;

  @Mixin private EngineOptions engine;

  /** Starts with the hazard that a command uses unless told otherwise. */
  public BocdOptions(double usualHazard) {
    this.hazard = Units.exact(usualHazard);
  }

  /** Throws unless the flags are in range and agree with each other. */
  public void check() {
    if (floatOnlyFlag().isPresent() && engine.isGiven() && !engine.isFloat()) {
      throw new IllegalArgumentException(
          floatOnlyFlag().get()
              + " exists only in floating point, so it cannot run on "
              + engine.name()
              + "\nLeave one of the two out.");
    }
    engine.verify();
    int longest = isFloat() ? LONGEST_FLOAT_CAP : BocdSizes.MAX_CAP;
    if (cap() < BocdSizes.MIN_CAP || cap() > longest) {
      throw new IllegalArgumentException(
          "--cap must be from %d to %d, or to %d with --on float, got %d"
              .formatted(BocdSizes.MIN_CAP, BocdSizes.MAX_CAP, LONGEST_FLOAT_CAP, cap()));
    }
    new FloatSettings(new Predictive.Student(1), hazard(), sensitivity, cap());
  }

  /** Returns whether the run is in floating point, by choice or by need. */
  public boolean isFloat() {
    return engine.isFloat() || floatOnlyFlag().isPresent();
  }

  /** Returns the engine as {@code --on} spells it. */
  public String engineName() {
    return isFloat() ? "float" : engine.name();
  }

  /** Returns whether the hazard is learned. */
  public boolean learnsHazard() {
    return hazard.equalsIgnoreCase("learn");
  }

  /** Returns the cap that was asked for. A board may have another. */
  public int cap() {
    return cap == null ? BocdSizes.DEFAULT.cap() : cap;
  }

  /** Returns the settings in floating point, given a floor variance and the textbook's prior. */
  public FloatSettings floating(double noiseFloor, Supplier<Predictive> textbook) {
    Predictive predictive =
        switch (model) {
          case STUDENT -> new Predictive.Student(noiseFloor);
          case GAUSSIAN -> new Predictive.Gaussian(noiseFloor);
          case TEXTBOOK -> textbook.get();
        };
    return new FloatSettings(predictive, hazard(), sensitivity, cap());
  }

  /** Returns a core's registers, given a floor variance in squared counts. */
  public BocdSettings registers(double noiseFloor, boolean timed) {
    return new BocdSettings(rate(), sensitivity, noiseFloor, timed);
  }

  /** Opens the fixed-point engine; see {@link BocdEngine#open}. */
  public BocdEngine open(int bands) {
    BocdEngine opened = BocdEngine.open(engine, cap(), bands);
    int found = opened.sizes().cap();
    if (cap != null && cap != found) {
      opened.close();
      throw new IllegalArgumentException(
          "the core on "
              + engine.name()
              + " has a cap of "
              + found
              + "\nLeave --cap out, or build it with --cap "
              + cap
              + ".");
    }
    return opened;
  }

  /** Returns the settings by their JSON keys, given the cap in force. */
  public Map<String, Object> describe(int capInForce) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("model", modelName());
    settings.put("hazard", learnsHazard() ? "learn" : rate());
    settings.put("sensitivity", sensitivity);
    settings.put("cap", capInForce);
    return settings;
  }

  /** Returns the same in a line of text. */
  public String explain(int capInForce) {
    return modelName()
        + ", hazard "
        + (learnsHazard() ? "learned" : Units.exact(rate()))
        + ", sensitivity "
        + Units.exact(sensitivity)
        + ", cap "
        + capInForce;
  }

  private String modelName() {
    return model.name().toLowerCase(Locale.ROOT);
  }

  private Optional<String> floatOnlyFlag() {
    if (model != Model.STUDENT) {
      return Optional.of("--model " + modelName());
    }
    return learnsHazard() ? Optional.of("--hazard learn") : Optional.empty();
  }

  private Hazard hazard() {
    return learnsHazard() ? new Hazard.Learned() : new Hazard.Constant(rate());
  }

  private double rate() {
    try {
      return Double.parseDouble(hazard);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "--hazard '" + hazard + "' is not understood\nGive a chance such as 0.01, or learn.", e);
    }
  }
}
