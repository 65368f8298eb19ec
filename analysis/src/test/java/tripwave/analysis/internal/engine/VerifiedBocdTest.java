package tripwave.analysis.internal.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.analysis.MismatchException;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdResult;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;

class VerifiedBocdTest {
  private static final BocdSettings SETTINGS = new BocdSettings(0.01, 1, 1, false);

  @ParameterizedTest
  @CsvSource({"0,model", "1,datum", "2,run length", "3,surprise", "4,sum", "5,spread"})
  void namesTheFirstWrongWord(int field, String name) {
    int[] error = new int[6];
    error[field] = 1;
    UnaryOperator<BocdResult> spoil =
        r ->
            new BocdResult(
                r.model() + error[0],
                r.datum() + error[1],
                r.runLength() + error[2],
                r.surprise() + error[3],
                r.sum() + error[4],
                r.spread() + error[5]);
    assertThatThrownBy(
            () ->
                run(
                    (result, out) ->
                        out.result(result.datum() == 30 ? spoil.apply(result) : result)))
        .isInstanceOf(MismatchException.class)
        .hasMessageContainingAll("mismatch at datum 2", "gave " + name + "[2]");
  }

  @Test
  void noticesALostLastResult() {
    assertThatThrownBy(
            () ->
                run(
                    (result, out) -> {
                      if (result.datum() != 40) {
                        out.result(result);
                      }
                    }))
        .hasMessageContainingAll("mismatch at datum 3", "gave nothing");
  }

  private static void run(BiConsumer<BocdResult, BocdListener> link) {
    BocdDetector detector =
        new VerifiedBocd(
            new Verifier("a mock", "datum"),
            BocdSizes.DEFAULT,
            SETTINGS,
            out -> new FixedBocd(BocdSizes.DEFAULT, SETTINGS, result -> link.accept(result, out)),
            result -> {});
    detector.accept(new long[] {10, 20, 30, 40}, 0, 4);
    detector.flush();
  }
}
