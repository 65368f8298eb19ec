package tripwave.model.bocd;

import java.math.BigDecimal;
import java.math.MathContext;
import tripwave.model.SettingException;

/** The ranges that floating point and fixed point both accept. */
final class Limits {
  private Limits() {}

  static void requireHazard(double hazard) {
    require("the hazard", hazard, 1e-9, 0.5);
  }

  static void requireSensitivity(double sensitivity) {
    require("the sensitivity", sensitivity, 1e-4, 1e4);
  }

  static void require(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new SettingException(
          name + " must be from " + plain(min) + " to " + plain(max) + ", got " + value);
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
