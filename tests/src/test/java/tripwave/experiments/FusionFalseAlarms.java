package tripwave.experiments;

import java.util.Locale;
import tripwave.fusion.Noise;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;

/**
 * False alarms per million rows, asked for and measured, by method, noise and number of sensors.
 */
public final class FusionFalseAlarms {
  private static final int[] SENSORS = {1, 3, 8, 100};
  private static final int EXPECTED_ALARMS = 50;

  private FusionFalseAlarms() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.out.println("| Method | Noise | Asked | 1 sensor | 3 | 8 | 100 |");
    print(Method.DEMPSTER, Noise.GAUSSIAN, 10);
    print(Method.DEMPSTER, Noise.GAUSSIAN, 1000);
    for (Method method : Method.values()) {
      print(method, Noise.GAUSSIAN, 100);
    }
    for (Noise noise : Noise.values()) {
      if (noise != Noise.GAUSSIAN) {
        print(Method.DEMPSTER, noise, 100);
      }
    }
  }

  private static void print(Method method, Noise noise, int asked) {
    System.out.printf(
        "| %s | %s | %d |", method.label(), noise.name().toLowerCase(Locale.ROOT), asked);
    for (int sensors : SENSORS) {
      long rows = EXPECTED_ALARMS * 1_000_000L / asked;
      System.out.printf(
          " %.0f |", noise.falseAlarms(FusionSettings.DEFAULT.with(method), sensors, asked, rows));
    }
    System.out.println();
  }
}
