package tripwave.io.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.SIGNAL;
import static tripwave.io.capture.Fixtures.bytesOf;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.expected;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.little;
import static tripwave.io.capture.Fixtures.lte;
import static tripwave.io.capture.Fixtures.open;
import static tripwave.io.capture.Fixtures.pipe;
import static tripwave.io.capture.Fixtures.readAll;
import static tripwave.io.capture.Fixtures.readFrom;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.io.capture.internal.FormatGuess;

@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
class RawCaptureTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cu8", "cs8", "cs16", "cu16", "cs24", "cs32", "cu32", "cf32", "cf64", "cs16_be", "cu16_be",
        "cs24_be", "cs32_be", "cf32_be", "cf64_be"
      })
  void everyFormatGivesTheSameWords(String name) throws IOException {
    try (Capture capture = open(folder.resolve("x." + name), encode(name))) {
      assertThat(readAll(capture)).isEqualTo(expected(name));
      assertThat(capture.length()).hasValue(SAMPLES);
      assertThat(capture.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "g001_433.92M_250k.cu8, cu8, 250000, 433920000",
    "868.3MHz-1.024Msps-CS16.bin, cs16, 1024000, 868300000",
    "gqrx_20240301_063000_145800000_1800000_fc.raw, cf32, 1800000, 145800000",
    "a_2M.complex16s, cs8, 0, 2000000",
    "a.complex16u, cu8, 0, 0",
    "a.complex32s, cs16, 0, 0",
    "a.complex32u, cu16, 0, 0",
    "a.complex, cf32, 0, 0",
    "A.CFILE, cf32, 0, 0"
  })
  void namesGiveTheSettings(String name, String format, double rate, double hz) throws IOException {
    try (Capture capture = open(folder.resolve(name + ".gz"), gzip(encode(format)))) {
      assertThat(readAll(capture)).isEqualTo(expected(format));
      assertThat(capture.rate().orElse(0)).isEqualTo(rate);
      assertThat(capture.frequency().orElse(0)).isEqualTo(hz);
    }
  }

  @Test
  void headersAreNotSamples() throws IOException {
    try (Capture capture = open(folder.resolve("scan.bin"), lte())) {
      assertThat(readAll(capture)).isEqualTo(expected("cu8"));
      assertThat(capture.rate()).hasValue(1.92e6);
      assertThat(capture.frequency()).hasValue(587e6);
    }
    Path file = Files.write(folder.resolve("x.cs16"), join(new byte[7], encode("cs16")));
    try (Capture capture = Capture.open(file, CaptureHints.NONE.withSkipBytes(7L))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  @Test
  void realInputHasNoQuadrature() throws IOException {
    try (Capture capture = open(folder.resolve("x.rf32"), encode("rf32"))) {
      assertThat(readAll(capture))
          .hasSize(4 * SAMPLES)
          .startsWith(SIGNAL[0], (short) 0, SIGNAL[1], (short) 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cs8,cu8",
    "cu8,cs8",
    "cf32,cs16",
    "cf32,cu8",
    "cu8,cf32",
    "cu8,cs16",
    "cs8,cs16",
    "cu16,cs16",
    "cf32_be,cf32"
  })
  void theWrongFormatIsNoticed(String stored, String named) throws IOException {
    try (Capture capture = open(folder.resolve("x." + named), encode(stored))) {
      assertThat(capture.warnings()).singleElement().asString().endsWith("`format` " + stored);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.1, 0.5, 0.7, 0.99})
  void aToneOfAnyStrengthIsNotTakenForAnotherFormat(double amplitude) {
    ByteBuffer bytes = little(8192);
    ByteBuffer shorts = little(2 * 8192);
    for (int n = 0; n < 8192; n++) {
      double value = amplitude * Math.cos(0.1 * (n >> 1) - n % 2 * Math.PI / 2);
      bytes.put((byte) Math.round(127 * value));
      shorts.putShort((short) Math.round(32767 * value));
    }
    assertThat(new FormatGuess(bytesOf(bytes)).betterThan(SampleFormat.CS8)).isEmpty();
    assertThat(new FormatGuess(bytesOf(shorts)).betterThan(SampleFormat.CS16)).isEmpty();
  }

  @Test
  void wideIntegersAreNotTakenForBytes() {
    ByteBuffer words = little(4 * SIGNAL.length);
    for (short word : SIGNAL) {
      words.putInt(word << 8);
    }
    assertThat(new FormatGuess(words.array()).best()).hasValue(Fixtures.format("cs32"));
  }

  @Test
  void anUnknownFormatListsTheChoices() {
    assertThatThrownBy(() -> open(folder.resolve("x.bin"), encode("cf32")))
        .hasMessageContainingAll("x.bin", "look like cf32", "cu8", "cs16");
  }

  @ParameterizedTest
  @ValueSource(ints = {-60, -20, 0, 15, 60})
  void floatsOfAnyScaleFillSixteenBits(int octaves) throws IOException {
    try (Capture capture =
        open(folder.resolve("x.cf32"), floats(n -> Math.scalb(SIGNAL[n] / 32768.0, octaves)))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
      assertThat(capture.gain()).isEqualTo(Math.scalb(1.0, -octaves));
      assertThat(capture.warnings()).isEmpty();
    }
  }

  @Test
  void aLaterStrongSignalFitsInAFileAndIsCountedInAPipe() throws IOException {
    byte[] bytes = floats(n -> n >= 2 * SAMPLES - 20 ? 0.5 : SIGNAL[n] * 0x1p-27);
    try (Capture capture = open(folder.resolve("x.cf32"), bytes)) {
      assertThat(readAll(capture)).endsWith((short) 16384);
      assertThat(capture.clipped()).isZero();
    }
    try (Capture capture =
        Capture.open(pipe(bytes), CaptureHints.NONE.withFormat(SampleFormat.CF32))) {
      assertThat(readAll(capture)).endsWith(Short.MAX_VALUE);
      assertThat(capture.warnings()).singleElement().asString().contains("10 samples clipped");
    }
  }

  @Test
  void aCrushedFloorIsReported() throws IOException {
    try (Capture capture =
        open(folder.resolve("x.cf32"), floats(n -> SIGNAL[n] * (n < SAMPLES ? 1e-10 : 1e-5)))) {
      readAll(capture);
      assertThat(capture.warnings()).anyMatch(warning -> warning.contains("quiet parts"));
    }
  }

  @Test
  void readersSideBySideCountEachBadSampleOnce() throws IOException {
    byte[] bytes =
        floats(
            n -> n == 10 ? Double.NaN : n == 7001 ? Double.NEGATIVE_INFINITY : SIGNAL[n] / 32768.0);
    short[] wanted = SIGNAL.clone();
    Arrays.fill(wanted, 10, 12, (short) 0);
    Arrays.fill(wanted, 7000, 7002, (short) 0);
    try (Capture capture = open(folder.resolve("x.cf32"), bytes)) {
      var tail = CompletableFuture.supplyAsync(() -> readFrom(capture, 3000));
      assertThat(readAll(capture)).isEqualTo(wanted);
      assertThat(tail.join()).isEqualTo(Arrays.copyOfRange(wanted, 6000, wanted.length));
      assertThat(capture.warnings()).singleElement().asString().contains("2 samples held NaN");
    }
  }

  private static byte[] floats(IntToDoubleFunction word) {
    ByteBuffer out = little(4 * SIGNAL.length);
    for (int n = 0; n < SIGNAL.length; n++) {
      out.putFloat((float) word.applyAsDouble(n));
    }
    return bytesOf(out);
  }
}
