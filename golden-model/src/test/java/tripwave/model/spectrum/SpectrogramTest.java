package tripwave.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.scene.TddScene;

class SpectrogramTest {
  @Test
  void aToneLandsInItsBinWithItsPower() {
    short[] iq = new short[2 * 1024];
    for (int n = 0; n < 1024; n++) {
      iq[2 * n] = (short) (16_384 * Math.cos(-2 * Math.PI * 100 * n / 1024));
      iq[2 * n + 1] = (short) (16_384 * Math.sin(-2 * Math.PI * 100 * n / 1024));
    }
    List<float[]> frames = new ArrayList<>();
    new Spectrogram(1024, 1024, (start, power) -> frames.add(power.clone())).accept(iq, 0, 1024);
    assertThat(frames).hasSize(1);
    assertThat(frames.get(0)[512 - 100]).isCloseTo(0.25f, within(1e-3f));
    assertThat(frames.get(0)[512 + 100]).isLessThan(1e-8f);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 64, 150})
  void framesDoNotDependOnTheBlocks(int hop) {
    short[] iq = new TddScene(1, List.of()).next(2002);
    List<Long> starts = new ArrayList<>();
    Spectrogram.Listener check =
        (start, power) -> {
          starts.add(start);
          new Spectrogram(64, 64, (zero, alone) -> assertThat(power).isEqualTo(alone))
              .accept(iq, (int) start, 64);
        };
    Spectrogram spectrogram = new Spectrogram(64, hop, check);
    for (int first = 0; first < 2002; first += 13) {
      spectrogram.accept(iq, first, 13);
    }
    assertThat(starts).hasSize((2002 - 64) / hop + 1).startsWith(0L, (long) hop);
  }
}
