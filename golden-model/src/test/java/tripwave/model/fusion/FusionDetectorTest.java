package tripwave.model.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.fusion.FusionEvent.Vote.FELL;
import static tripwave.model.fusion.FusionEvent.Vote.ROSE;
import static tripwave.model.fusion.FusionEvent.Vote.SILENT;
import static tripwave.model.fusion.FusionEvent.Vote.UNCHANGED;
import static tripwave.model.fusion.FusionEvent.Vote.VARIED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FusionDetectorTest {
  private interface Scene {
    double reading(int row, int sensor, double noise);
  }

  private final SplittableRandom random = new SplittableRandom(3);
  private final Map<Integer, SensorFault> faults = new TreeMap<>();
  private final List<Long> alarms = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private FusionSettings settings = FusionSettings.DEFAULT;
  private Normal normal = new Normal.Learned(200, true, 0);
  private Sensitivity sensitivity = Sensitivity.perMillion(30);

  private List<FusionEvent> run(int sensors, int rows, Scene scene) {
    values.clear();
    List<FusionEvent> events = new ArrayList<>();
    FusionListener listener =
        new FusionListener() {
          @Override
          public void onEvent(FusionEvent event) {
            events.add(event);
          }

          @Override
          public void onAlarm(long start, long detected) {
            alarms.add(detected);
          }

          @Override
          public void onRow(long row, double[] scaled, double value, Statistic statistic) {
            assertThat(row).isEqualTo(values.size());
            values.add(value);
          }

          @Override
          public void onFault(int sensor, SensorFault fault, long row) {
            faults.put(sensor, fault);
          }
        };
    FusionDetector detector = new FusionDetector(sensors, settings, normal, sensitivity, listener);
    double[] readings = new double[sensors];
    for (int row = 0; row < rows; row++) {
      for (int sensor = 0; sensor < sensors; sensor++) {
        readings[sensor] = scene.reading(row, sensor, random.nextGaussian());
      }
      detector.accept(readings);
    }
    detector.finish();
    return events;
  }

  private static boolean between(int row, int from, int to) {
    return row >= from && row < to;
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void findsARiseThenAFallOnSensorsOfAnyScale(Method method) {
    settings = settings.with(method);
    sensitivity = Sensitivity.perMillion(50);
    List<FusionEvent> events =
        run(
            6,
            1000,
            (row, sensor, noise) ->
                1e6 * sensor
                    + Math.pow(10, sensor - 3)
                        * (noise + (between(row, 400, 500) ? 3 : between(row, 700, 800) ? -3 : 0)));
    assertThat(events).hasSize(2);
    for (int i = 0; i < 2; i++) {
      FusionEvent event = events.get(i);
      assertThat(event.start()).isCloseTo(400L + 300L * i, within(1L));
      assertThat(event.end()).isCloseTo(500L + 300L * i, within(1L));
      assertThat(event.detected() - event.start()).isBetween(0L, 12L);
      assertThat(event.votes()).containsOnly(i == 0 ? ROSE : FELL);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1000", "3,-1000", "40,1e12"})
  void aHugeChangeIsStillAChange(int sensors, double shift) {
    assertThat(run(sensors, 600, (row, sensor, noise) -> noise + (row >= 400 ? shift : 0)))
        .singleElement()
        .extracting(FusionEvent::start, FusionEvent::end, FusionEvent::settled)
        .containsExactly(400L, 600L, false);
  }

  @Test
  void namesWhoAgreedAndWhoDidNot() {
    double[] shifts = {3, -3, 3, 3, 0, Double.NaN};
    assertThat(
            run(
                    6,
                    700,
                    (row, sensor, noise) -> noise + (between(row, 400, 500) ? shifts[sensor] : 0))
                .get(0)
                .votes())
        .containsExactly(ROSE, FELL, ROSE, ROSE, UNCHANGED, SILENT);
  }

  @ParameterizedTest
  @CsvSource({"NLLR,3", "DEMPSTER,3", "DEMPSTER,0.3"})
  void aChangeOfSpreadAloneHasItsEdgesAndItsVotes(Method method, double spread) {
    settings = new FusionSettings(method, new Change(0, spread, Direction.BOTH, false), 10, 0);
    normal = new Normal.Given(0, 1);
    Scene scene =
        (row, sensor, noise) -> noise * (between(row, 50, 250) && sensor < 2 ? spread : 1);
    long rowsOff = 0;
    for (int trial = 0; trial < 10; trial++) {
      FusionEvent event = run(3, 350, scene).get(0);
      assertThat(event.votes()).containsExactly(VARIED, VARIED, UNCHANGED);
      rowsOff += Math.abs(event.start() - 50) + Math.abs(event.end() - 250);
    }
    assertThat(rowsOff / 20.0).isLessThan(2);
  }

  @Test
  void aGivenNormalAndThresholdAlarmOnTheRowThatReachesIt() {
    settings = new FusionSettings(Method.LLR, Change.PAPER, 10, 0);
    normal = new Normal.Given(50, 4);
    sensitivity = new Sensitivity(30, 0, 0.0, 4.5);
    // Two deviations up add 1.5 a row.
    assertThat(run(1, 100, (row, sensor, noise) -> between(row, 20, 30) ? 58 : 50))
        .extracting(FusionEvent::start, FusionEvent::detected, FusionEvent::end)
        .containsExactly(tuple(20L, 22L, 30L));
    assertThat(alarms).containsExactly(22L);
    assertThat(values).hasSize(100);
    assertThat(values.subList(19, 23)).containsExactly(0.0, 1.5, 3.0, 4.5);
  }

  @Test
  void valuesTooLargeToSquareAreNamedAsTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(2, 300, (row, sensor, noise) -> 1e200 * noise))
        .withMessageContaining("beyond 1e150 counts as missing");
  }

  @Test
  void oneDirectionIgnoresTheOther() {
    settings = new FusionSettings(Method.DEMPSTER, new Change(1, 1, Direction.DOWN, true), 10, 0);
    assertThat(
            run(
                4,
                900,
                (row, sensor, noise) ->
                    noise + (between(row, 300, 400) ? 3 : between(row, 600, 700) ? -3 : 0)))
        .extracting(FusionEvent::start)
        .containsExactly(600L);
  }

  @Test
  void missingReadingsAreIgnoranceEvenUnderANegativeOffset() {
    assertThat(
            run(
                50,
                2000,
                (row, sensor, noise) ->
                    (between(row, 500, 900) && sensor > 4)
                            || between(row, 1200, 1300)
                            || random.nextInt(10) == 0
                        ? Double.NaN
                        : noise))
        .isEmpty();
  }

  @Test
  void faultySensorsAreSetAsideAndTheRestStillSee() {
    List<FusionEvent> events =
        run(
            10,
            3000,
            (row, sensor, noise) ->
                switch (sensor) {
                  case 0 -> 7;
                  case 1 -> Double.NaN;
                  case 2 -> row < 500 ? noise : -99;
                  case 3 -> noise + (row < 900 ? 0 : 10);
                  default -> noise + (row < 2500 ? 0 : 2);
                });
    assertThat(events)
        .singleElement()
        .satisfies(event -> assertThat(event.start()).isCloseTo(2500L, within(1L)));
    assertThat(faults)
        .isEqualTo(
            Map.of(
                0,
                SensorFault.CONSTANT,
                1,
                SensorFault.UNTRAINED,
                2,
                SensorFault.STUCK,
                3,
                SensorFault.OUTVOTED));
  }

  @Test
  void aStepWithNoNoiseIsFound() {
    assertThat(run(3, 600, (row, sensor, noise) -> between(row, 300, 400) ? 1 : 0))
        .extracting(FusionEvent::start, FusionEvent::end)
        .containsExactly(tuple(300L, 400L));
  }

  @Test
  void aBurstInTrainingIsFoundNotLearned() {
    assertThat(
            run(
                3,
                600,
                (row, sensor, noise) ->
                    noise + (between(row, 50, 90) ? 30 : between(row, 400, 450) ? 3 : 0)))
        .extracting(FusionEvent::start)
        .containsExactly(50L, 400L);
  }

  @Test
  void relearningFindsEachStairOfAStaircase() {
    normal = new Normal.Learned(100, true, 50);
    assertThat(run(5, 1200, (row, sensor, noise) -> noise + 4.0 * Math.floor(row / 300.0)))
        .extracting(FusionEvent::start)
        .containsExactly(300L, 600L, 900L);
  }

  @Test
  void rowsHeldForRelearningAreJudgedWhenTheInputEnds() {
    normal = new Normal.Learned(100, true, 50);
    assertThat(run(5, 400, (row, sensor, noise) -> noise + (row < 300 ? 0 : 4))).hasSize(1);
    assertThat(values).hasSize(400);
  }

  @Test
  void aQuorumIgnoresAMinority() {
    Scene fifth = (row, sensor, noise) -> noise + (row >= 400 && sensor < 20 ? 1.2 : 0);
    assertThat(run(100, 600, fifth)).hasSize(1);
    sensitivity = new Sensitivity(30, 0.5, null, null);
    assertThat(run(100, 600, fifth)).isEmpty();
  }
}
