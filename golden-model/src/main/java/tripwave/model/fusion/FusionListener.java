package tripwave.model.fusion;

/** Hears what a {@link FusionDetector} finds. Rows count from 0. */
public interface FusionListener {
  /** Training is over, and the rows will now be judged, from the first. */
  default void onReady(Decision decision) {}

  /** A row was judged. The array is reused. */
  default void onRow(long row, double[] scaled, double value, Statistic statistic) {}

  /** The threshold was crossed on row {@code detected}, by a change that began at {@code start}. */
  default void onAlarm(long start, long detected) {}

  /** An event is over, and the detector is armed again. */
  void onEvent(FusionEvent event);

  /** A sensor was set aside at about this row. Repeats of the same fault are not reported. */
  default void onFault(int sensor, SensorFault fault, long row) {}
}
