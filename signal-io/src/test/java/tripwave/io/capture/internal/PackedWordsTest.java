package tripwave.io.capture.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.io.capture.SampleFormat;

/** Big-endian words take the plain loops, so the same numbers in both orders must decode alike. */
class PackedWordsTest {
  private static final float[] AWKWARD = {
    0f,
    -0f,
    -Float.MIN_VALUE,
    1e-30f,
    -1e-30f,
    -1,
    1,
    0x1.fffffep-1f,
    -0x1p-15f,
    0x1p-16f,
    -0x3p-16f,
    300,
    -400,
    1e30f,
    Float.NaN,
    Float.NEGATIVE_INFINITY
  };

  @ParameterizedTest
  @CsvSource({"ci16", "cf32"})
  void theQuickLoopsGiveThePlainLoopsWords(String type) {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      int count = 1 + random.nextInt(trial % 50 == 0 ? 3000 : 40);
      int reach = 1 << random.nextInt(16);
      ByteBuffer little = ByteBuffer.allocate(8 * count + 8).order(ByteOrder.LITTLE_ENDIAN);
      ByteBuffer big = ByteBuffer.allocate(8 * count + 8);
      for (int n = 0; n < 2 * count + 2; n++) {
        boolean odd = random.nextInt(2 * count) == 0;
        if (type.equals("ci16")) {
          short word =
              (short)
                  (odd ? (random.nextBoolean() ? reach : -reach) : random.nextInt(-reach, reach));
          little.putShort(word);
          big.putShort(word);
        } else {
          float word =
              odd
                  ? AWKWARD[random.nextInt(AWKWARD.length)]
                  : random.nextFloat(-1, 1) * reach / 32768;
          little.putFloat(word);
          big.putFloat(word);
        }
      }
      double gain = trial % 7 == 0 ? 3 : Math.scalb(32768.0 / reach, random.nextInt(-2, 2));
      Decoder quick = new Decoder(SampleFormat.parse(type + "_le").orElseThrow(), 1, 0);
      Decoder plain = new Decoder(SampleFormat.parse(type + "_be").orElseThrow(), 1, 0);
      short[] got = new short[2 * count + 2];
      short[] wanted = new short[got.length];
      quick.decode(little.array(), 1, count, gain, got, 1);
      plain.decode(big.array(), 1, count, gain, wanted, 1);
      assertThat(got).as("trial %d", trial).isEqualTo(wanted);
      assertThat(quick.clipped).isEqualTo(plain.clipped);
      assertThat(quick.notFinite).isEqualTo(plain.notFinite);
      assertThat(quick.peakExponent(little.array(), 1, count))
          .isEqualTo(plain.peakExponent(big.array(), 1, count));
    }
  }
}
