package tripwave.model.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.Binning;

class LevelHistoryTest {
  private static final int WINDOW = 256;
  private static final int KEPT = 70_000;

  /** The window crosses a page, after the ring has wrapped. Its last quarter is loud. */
  private static final int START = 65_400;

  private static final int LOUD = START + 3 * WINDOW / 4;

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aWindowHoldsTheKeptSamplesPowerHoweverTheInputIsCut(int decimation) {
    short[] iq = new short[2 * KEPT * decimation];
    for (int n = 0; n < KEPT; n++) {
      iq[2 * n * decimation] = (short) (n < LOUD ? 328 : 3277);
    }
    KldSettings settings =
        new KldSettings(9, WINDOW, decimation, Binning.between(2, -50, -10), 1, 0);
    LevelHistory history = new LevelHistory(settings, 16, 20_000, 1);
    SplittableRandom random = new SplittableRandom(decimation);
    for (int at = 0, count; at < iq.length / 2; at += count) {
      count = Math.min(iq.length / 2 - at, random.nextInt(random.nextBoolean() ? 3 : 9000));
      history.accept(iq, at, count);
    }

    Evidence.Window window = history.summary(START + WINDOW - 1);
    assertThat(window.start()).isEqualTo(START);
    assertThat(window.length()).isEqualTo(WINDOW);
    assertThat(window.histogram()).containsExactly(0.75, 0.25);
    double[] decibels = window.decibels();
    assertThat(decibels).hasSize(128);
    for (int part = 0; part < decibels.length; part++) {
      assertThat(decibels[part]).isCloseTo(part < 96 ? -40 : -20, within(0.1));
    }
    assertThat(history.hasWindow(WINDOW - 2)).isFalse();
    assertThat(history.hasWindow(WINDOW - 1)).isTrue();
    assertThat(history.hasWindow(KEPT - 1)).isTrue();
    assertThat(history.hasWindow(KEPT)).isFalse();
    assertThatIllegalStateException().isThrownBy(() -> history.histogram(WINDOW));
  }
}
