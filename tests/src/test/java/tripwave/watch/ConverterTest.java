package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.sim.internal.Playback;

/** The converter's input and ring, through the driver. */
@Timeout(300)
class ConverterTest {
  private static final int WINDOW = 128;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.6144, 0.999, 1.001, 1.7, 6})
  void everySampleIsKeptOrCountedAndPlaced(double pace) throws IOException {
    int samples = 400_000;
    short[] numbered = new short[2 * samples];
    for (int n = 0; n < samples; n++) {
      numbered[2 * n] = (short) (n & 0x3FFF);
      numbered[2 * n + 1] = n % 1000 == 7 ? Short.MIN_VALUE : (short) (n >> 14);
    }
    ConverterLog log = ConverterLog.of(folder, numbered, pace, WINDOW, 0.05);
    assertThat(log.status.position() + log.lost()).isEqualTo(samples);
    assertThat(log.lost() > 0).isEqualTo(pace > 1);
    assertThat(log.status.clipped()).isBetween(pace > 1 ? 1L : 400L, 400L);

    assertThat(log.clips).isNotEmpty();
    for (int ring = 0; ring < log.clips.size(); ring++) {
      short[] clip = log.clips.get(ring);
      for (int n = 1; n < clip.length / 2; n++) {
        int missing = (clip[2 * n] - clip[2 * n - 2] - 1) & 0x3FFF;
        long position = log.rings.get(ring)[0] + n;
        assertThat(
                missing == 0
                    || log.gaps.stream()
                        .anyMatch(
                            gap -> gap[0] <= position && position <= gap[1] && missing <= gap[2]))
            .isTrue();
      }
    }
  }

  @Test
  void aDropoutTriggersWithinAWindowAndAHundredClocks() throws IOException {
    ConverterLog log = ConverterLog.ofDropout(folder, WINDOW);
    assertThat(log.lateness()).isBetween(1L, WINDOW + (long) (100 * Playback.USUAL_PACE));
    assertThat(log.status.ignored()).as("the echo, which finds the ring busy").isOne();
  }
}
