package tripwave.analysis.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tripwave.analysis.MismatchException;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.Binning;

/** Devices that are slightly wrong, made of the model with other settings. */
class VerifiedKldTest {
  private static final Binning BINS = Binning.between(8, -60, 0);
  private static final KldSettings SETTINGS = new KldSettings(40, 20, 2, BINS, 0.5, 0.25);
  private static final int SAMPLES = 1000;

  private final Verifier verifier = new Verifier("the board", "sample");

  @Test
  void aRightDeviceHasEveryWordCounted() {
    run(listener -> new FixedKld(16, SETTINGS, listener));
    assertThat(verifier.verified()).isGreaterThan(SAMPLES / 2 - SETTINGS.firstIndex());
  }

  @Test
  void aWrongSumIsReportedWithItsInputSampleAndBothValues() {
    KldSettings otherBins = new KldSettings(40, 20, 2, Binning.between(8, -50, 0), 0.5, 0.25);
    assertThatThrownBy(() -> run(listener -> new FixedKld(16, otherBins, listener)))
        .isInstanceOf(MismatchException.class)
        .hasMessageMatching(
            "(?s)mismatch at sample 118: the board gave sum\\[118] = \\d+,"
                + " and the bit-true model sum\\[118] = \\d+.*");
  }

  @Test
  void aMissedAlarmIsAMismatch() {
    KldSettings deaf = new KldSettings(40, 20, 2, BINS, 100, 100);
    assertThatThrownBy(() -> run(listener -> new FixedKld(16, deaf, listener)))
        .hasMessageContaining("the bit-true model alarm[");
  }

  @Test
  void aSilentDeviceIsAMismatch() {
    assertThatThrownBy(() -> run(listener -> new FixedKld(16, SETTINGS, event -> {})))
        .hasMessageContaining("the board gave nothing");
  }

  private void run(Function<KldListener, KldDetector> device) {
    short[] iq = new short[2 * SAMPLES];
    Random noise = new Random(1);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) (noise.nextGaussian() * (n < SAMPLES ? 300 : 6000));
    }
    KldDetector verified = new VerifiedKld(verifier, 16, 1, SETTINGS, device, event -> {});
    verified.accept(iq, 0, SAMPLES);
    verified.finish();
  }
}
