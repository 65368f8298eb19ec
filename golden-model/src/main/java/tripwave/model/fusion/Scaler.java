package tripwave.model.fusion;

/** Brings each sensor's readings to a normal mean of 0 and standard deviation of 1. */
interface Scaler {
  /** Writes NaN for each sensor that has nothing to say. */
  void scale(double[] readings, double[] scaled);

  /** Hears whether the row just scaled looked normal, taking all sensors together. */
  default void judged(long row, boolean quiet) {}

  static Scaler of(Normal.Given normal, Change change) {
    double clip = change.clip();
    return (readings, scaled) -> {
      for (int sensor = 0; sensor < scaled.length; sensor++) {
        double value = (readings[sensor] - normal.mean()) / normal.deviation();
        scaled[sensor] =
            Double.isFinite(readings[sensor]) ? Math.max(-clip, Math.min(clip, value)) : Double.NaN;
      }
    };
  }
}
