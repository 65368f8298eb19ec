package tripwave.cli.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.engine.BocdEngine;
import tripwave.cli.engine.BocdOptions;
import tripwave.io.InputException;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.predict.Activity;
import tripwave.model.predict.IntervalTracker;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.SenseAndPredict;
import tripwave.model.spectrum.EnergyDetector;

/**
 * One run over an input. Its first steps wait here until the thresholds and the evaluation interval
 * have been learned from them, and then all stream through.
 */
final class Prediction implements AutoCloseable {
  private static final int OPENING_STEPS = 16_384;

  /**
   * What the opening settled.
   *
   * @param detector says which sub-bands are busy
   * @param settings the latency, the weights and the evaluation interval
   * @param methods the methods and their scores
   */
  record Learned(EnergyDetector detector, PredictSettings settings, SenseAndPredict methods) {}

  private final Source source;
  private final SensingOptions sensing;
  private final BocdOptions options;
  private final @Nullable BocdEngine engine;
  private final List<SenseAndPredict.Observer> observers = new ArrayList<>();
  private final List<double[]> opening = new ArrayList<>();
  private final long[] readings;

  private @Nullable Learned learned;
  private long steps;
  private boolean clipped;

  Prediction(Source source, SensingOptions sensing, BocdOptions options) {
    this.source = source;
    this.sensing = sensing;
    this.options = options;
    this.readings = new long[source.bands().size()];
    this.engine = options.isFloat() ? null : options.open(readings.length);
  }

  void observe(SenseAndPredict.Observer observer) {
    observers.add(observer);
  }

  /** Takes the next step's levels. */
  void accept(double[] levels) {
    steps++;
    for (int band = 0; band < readings.length; band++) {
      readings[band] += Double.isNaN(levels[band]) ? 0 : 1;
    }
    if (learned != null) {
      learned.methods().accept(learned.detector().detect(levels));
      return;
    }
    opening.add(levels.clone());
    if (opening.size() == OPENING_STEPS) {
      learned = learn();
    }
  }

  /** Brings the scores up to date. Throws if there were too few steps to score any. */
  void finish() {
    if (steps == 0) {
      throw tooShort("there is nothing to predict");
    }
    learned = learned == null ? learn() : learned;
    PredictSettings settings = learned.settings();
    if (steps <= settings.unscored()) {
      throw tooShort(
          "an evaluation interval of %d and a latency of %d need at least %d"
              .formatted(
                  settings.evaluationInterval(), settings.latency(), settings.unscored() + 1));
    }
    learned.methods().flush();
  }

  Source source() {
    return source;
  }

  BocdOptions options() {
    return options;
  }

  /** Returns what was learned, which is known by the time any observer is called. */
  Learned learned() {
    return Objects.requireNonNull(learned);
  }

  long steps() {
    return steps;
  }

  /** Returns at how many steps a sub-band had no level, and so kept its state. */
  long missing(int band) {
    return steps - readings[band];
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings());
    if (clipped) {
      warnings.add(
          "intervals reached "
              + Units.count(longestInterval(), "step")
              + ", the most that the core times, so their ends are mispredicted; take longer steps");
    }
    return warnings;
  }

  int cap() {
    return engine == null ? options.cap() : engine.sizes().cap();
  }

  OptionalLong verifiedWords() {
    return engine == null ? OptionalLong.empty() : engine.verifiedWords();
  }

  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }

  private Learned learn() {
    EnergyDetector detector = detector();
    detector.detect(firstLevels());
    long[] words = opening.stream().mapToLong(detector::detect).toArray();
    opening.clear();
    Activity activity = Activity.of(words);
    PredictSettings settings = sensing.settings(source.timing(), activity);
    SenseAndPredict methods =
        new SenseAndPredict(readings.length, cap(), settings, tracker(activity), this::tell);
    learned = new Learned(detector, settings, methods);
    Arrays.stream(words).forEach(methods::accept);
    return learned;
  }

  /** Until its first reading, a sub-band is taken to be as that finds it. */
  private double[] firstLevels() {
    double[] first = opening.get(0).clone();
    for (double[] row : opening) {
      Arrays.setAll(first, band -> Double.isNaN(first[band]) ? row[band] : first[band]);
    }
    return first;
  }

  private void tell(long step, long busy, long[] sent) {
    for (int n = 0; n < observers.size(); n++) {
      observers.get(n).step(step, busy, sent);
    }
  }

  private EnergyDetector detector() {
    if (source.isBinary()) {
      return EnergyDetector.withThreshold(readings.length, 0.5);
    }
    return sensing.threshold == null
        ? EnergyDetector.learn(opening)
        : EnergyDetector.withThreshold(readings.length, sensing.threshold);
  }

  private IntervalTracker tracker(Activity activity) {
    BocdEngine core = engine;
    if (core == null) {
      return IntervalTracker.floating(
          readings.length, options.floating(BocdSettings.ROUNDING_NOISE, activity::textbook));
    }
    BocdSettings registers = options.registers(BocdSettings.ROUNDING_NOISE, true);
    return IntervalTracker.fixed(registers, out -> core.start(registers, watching(out)));
  }

  private BocdListener watching(BocdListener listener) {
    return result -> {
      clipped |= result.datum() == longestInterval();
      listener.result(result);
    };
  }

  private int longestInterval() {
    return engine == null ? IntervalTracker.LONGEST : engine.sizes().maxDatum();
  }

  private InputException tooShort(String reason) {
    Source.Timing timing = source.timing();
    boolean sampled = timing.unit().equals("sample");
    return new InputException(
        source.name(),
        "too short: it has "
            + Units.count(steps, sampled ? "step" : timing.unit())
            + ", and "
            + reason,
        sampled
            ? "Give a longer capture or a shorter --step."
            : "Predicting takes several busy and idle intervals; give a longer record.");
  }
}
