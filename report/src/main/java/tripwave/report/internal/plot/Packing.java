package tripwave.report.internal.plot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;

/** The forms in which numbers and text travel to the page's script. */
final class Packing {
  private static final int LONGEST_TEXT = 1000;

  private Packing() {}

  /** Base64 floats, or doubles where floats would blur the series, as they would clock times. */
  static JsonLine reals(double[] values) {
    DoubleSummaryStatistics finite =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double reach = Math.max(Math.abs(finite.getMin()), Math.abs(finite.getMax()));
    boolean wide =
        reach > 1 << 24 || reach < 1e-30 || finite.getMax() - finite.getMin() < reach / 100;
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length * (wide ? Double.BYTES : Float.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      double shown = Double.isFinite(value) ? value : Double.NaN;
      if (wide) {
        bytes.putDouble(shown);
      } else {
        bytes.putFloat((float) shown);
      }
    }
    return JsonLine.object().put(wide ? "doubles" : "floats", base64(bytes.array()));
  }

  static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  static String text(@Nullable Object value) {
    String text =
        value instanceof Double real ? Units.number(real) : value == null ? "" : value.toString();
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
  }

  static void requireGrid(double origin, double step) {
    if (!Double.isFinite(origin) || !Double.isFinite(step) || step <= 0) {
      throw new IllegalArgumentException(
          "a plot cannot start at " + origin + " with a step of " + step);
    }
  }
}
