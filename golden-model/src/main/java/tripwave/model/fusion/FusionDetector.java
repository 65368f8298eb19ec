package tripwave.model.fusion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;

/**
 * One decision from many sensors, after Jafari et al.: learns what is normal, calibrates itself,
 * and reports events as rows stream through.
 *
 * <pre>{@code
 * var detector = new FusionDetector(8, FusionSettings.DEFAULT,
 *     new Normal.Learned(200, true, 0), Sensitivity.perMillion(10), System.out::println);
 * for (double[] row : rows) detector.accept(row);
 * detector.finish();
 * }</pre>
 */
public final class FusionDetector {
  /** The most readings that may be held, for training or for windows. */
  public static final long MAX_HELD_READINGS = 20_000_000;

  private final int sensors;
  private final FusionSettings settings;
  private final Normal normal;
  private final Sensitivity sensitivity;
  private final FusionListener listener;
  private final long relearnAfter;
  private final List<double[]> training = new ArrayList<>();
  private @Nullable Decision decision;
  private @Nullable Stage stage;
  private long rows;

  private record Stage(Scaler scaler, EventTracker tracker) {
    void judge(long row, double[] readings) {
      scaler.scale(readings, tracker.scaled(row));
      scaler.judged(row, tracker.judge(row));
    }
  }

  /** Starts before the first row. */
  public FusionDetector(
      int sensors,
      FusionSettings settings,
      Normal normal,
      Sensitivity sensitivity,
      FusionListener listener) {
    SettingException.requireWithin("the number of sensors", sensors, 1, 100_000);
    SettingException.requireWithin(
        "the window, with " + sensors + " sensors,",
        settings.window(),
        2,
        MAX_HELD_READINGS / 8 / sensors);
    this.sensors = sensors;
    this.settings = settings;
    this.normal = normal;
    this.sensitivity = sensitivity;
    this.listener = listener;
    if (normal instanceof Normal.Learned learned) {
      SettingException.requireWithin(
          "the training rows, with " + sensors + " sensors,",
          learned.rows(),
          Normal.MIN_TRAINING,
          MAX_HELD_READINGS / sensors);
      relearnAfter = learned.relearnAfter();
    } else {
      relearnAfter = 0;
    }
  }

  /** Takes one reading of each sensor. NaN is a missing one. */
  public void accept(double[] readings) {
    if (readings.length != sensors) {
      throw new IllegalArgumentException(
          "a row needs " + sensors + " readings, got " + readings.length);
    }
    long row = rows++;
    if (stage == null && normal instanceof Normal.Given given) {
      stage = begin(Scaler.of(given, settings.change()), row, sensors, sensors);
    }
    Stage current = stage;
    if (current != null) {
      current.judge(row, readings);
      if (relearnAfter > 0 && current.tracker.eventRows(row) >= relearnAfter) {
        current.tracker.finish(row);
        stage = null;
      }
    } else if (normal instanceof Normal.Learned learned) {
      training.add(readings.clone());
      if (training.size() == learned.rows()) {
        train(learned);
      }
    }
  }

  /** Learns from the held rows, then judges them too. */
  private void train(Normal.Learned learned) {
    long row = rows - training.size();
    LearnedScaler scaler = new LearnedScaler(training, settings, learned.refine(), listener);
    if (decision == null && !scaler.hasTrainedSensor()) {
      throw new SettingException(
          "no sensor has 5 readings in the "
              + training.size()
              + " training rows\nTrain on more rows. A value beyond 1e150 counts as missing.");
    }
    Stage trained = begin(scaler, row, scaler.speaking(), scaler.independent());
    scaler.reportUnusable(row);
    for (double[] readings : training) {
      trained.judge(row++, readings);
    }
    training.clear();
    stage = trained;
  }

  private Stage begin(Scaler scaler, long row, int speaking, int independent) {
    Decision made = decision;
    if (made == null) {
      made = Calibration.decide(settings, sensitivity, speaking, independent);
      decision = made;
      listener.onReady(made);
    }
    return new Stage(scaler, new EventTracker(settings, sensors, made, row, listener));
  }

  /** Tells whether the first training is over, so that rows are being judged. */
  public boolean isReady() {
    return decision != null;
  }

  /** Ends the input, and with it any open event. */
  public void finish() {
    if (stage == null
        && isReady()
        && training.size() >= Normal.MIN_TRAINING
        && normal instanceof Normal.Learned learned) {
      train(learned);
    }
    if (stage != null) {
      stage.tracker.finish(rows - 1);
    }
  }
}
