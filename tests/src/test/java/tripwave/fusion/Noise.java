package tripwave.fusion;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;

/** Kinds of noise in which nothing changes. */
public enum Noise {
  GAUSSIAN,
  /** A tenth of the readings are missing. */
  GAPPY,
  /** Whole numbers, with a standard deviation of about half a step. */
  QUANTISED,
  /** One reading in a hundred has extra noise of standard deviation 10. */
  SPIKY,
  /** Each reading correlates by 0.7 with the one before. */
  SLOW,
  /** The sensors correlate by 0.3 with each other. */
  SHARED;

  /** Runs the whole detector, training on 200 rows, and returns its events per million rows. */
  public double falseAlarms(FusionSettings settings, int sensors, double asked, long rows) {
    SplittableRandom random = new SplittableRandom(100L + sensors);
    AtomicLong events = new AtomicLong();
    FusionDetector detector =
        new FusionDetector(
            sensors,
            settings,
            new Normal.Learned(200, true, 0),
            Sensitivity.perMillion(asked),
            event -> events.incrementAndGet());
    double[] readings = new double[sensors];
    for (long row = 0; row < rows; row++) {
      double common = random.nextGaussian();
      for (int sensor = 0; sensor < sensors; sensor++) {
        double noise = random.nextGaussian();
        readings[sensor] =
            switch (this) {
              case GAUSSIAN -> noise;
              case GAPPY -> random.nextInt(10) == 0 ? Double.NaN : noise;
              case QUANTISED -> Math.rint(0.37 * sensor + noise / 2);
              case SPIKY -> noise + (random.nextInt(100) == 0 ? 10 * random.nextGaussian() : 0);
              case SLOW -> 0.7 * readings[sensor] + noise;
              case SHARED -> noise + Math.sqrt(0.3 / 0.7) * common;
            };
      }
      detector.accept(readings);
    }
    detector.finish();
    return 1e6 * events.doubleValue() / (double) rows;
  }
}
