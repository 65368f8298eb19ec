package tripwave.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.support.Shared;

/** What the divergence learns from captures that are unlike a clean framed signal. */
class KldLearningTest {
  @TempDir Path folder;

  private static short[] noise(int samples, IntToDoubleFunction deviation) {
    SplittableRandom random = new SplittableRandom(4);
    short[] iq = new short[2 * samples];
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) (deviation.applyAsDouble(n / 2) * random.nextGaussian());
    }
    return iq;
  }

  @Test
  void aPassingFaultStaysOneEventAtALongPeriod() throws IOException {
    int period = 614_400;
    Path file =
        Recordings.write(
            folder.resolve("wide.cs8"),
            noise(50 * period, n -> n / period >= 20 && n / period < 28 ? 4500 : 1000));
    assertThat(Scene.detect(file, "--period", period).events())
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.get("kind").asText()).isEqualTo("passing");
              assertThat(event.get("end").asLong() - event.get("start").asLong())
                  .isCloseTo(8L * period, within(period / 8L));
            });
  }

  @Test
  void aRunOfZerosDoesNotSetTheBins() throws IOException {
    JsonNode padded =
        Scene.detect(
                Recordings.write(
                    folder.resolve("padded.cs16"), noise(900_000, n -> n < 700_000 ? 0 : 2000)))
            .settings();
    JsonNode plain =
        Scene.detect(Recordings.write(folder.resolve("plain.cs16"), noise(900_000, n -> 2000)))
            .settings();
    for (String edge : List.of("bin_low_db", "bin_high_db")) {
      assertThat(padded.get(edge).asDouble()).isCloseTo(plain.get(edge).asDouble(), within(2.0));
    }
  }

  @Test
  void aSteadyCarriersBinsAreWiderThanItsWander() throws IOException {
    short[] iq = noise(600_000, n -> 60);
    for (int n = 0; n < iq.length; n++) {
      iq[n] =
          (short)
              (iq[n]
                  + (10_000 + 100 * Math.sin(n / 9000.0))
                      * Math.cos(0.7 * (n >> 1) - (n % 2) * Math.PI / 2));
    }
    JsonNode settings =
        Scene.detect(Recordings.write(folder.resolve("carrier.cs16"), iq)).settings();
    assertThat(settings.get("bin_high_db").asDouble() - settings.get("bin_low_db").asDouble())
        .isGreaterThan(15);
  }

  @Test
  void theSymbolsOfAPacketAreNoPeriod() {
    assertThat(Scene.detect(Shared.corpus("wmbus.cu8")).settings().get("periodic").asBoolean())
        .isFalse();
    assertThat(Scene.detect(Shared.corpus("nfc.wav")).settings().get("periodic").asBoolean())
        .isFalse();
  }
}
