package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.SIGNAL;
import static tripwave.io.capture.Fixtures.bytesOf;
import static tripwave.io.capture.Fixtures.chunk;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.expected;
import static tripwave.io.capture.Fixtures.fmt;
import static tripwave.io.capture.Fixtures.format;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.kiwi;
import static tripwave.io.capture.Fixtures.little;
import static tripwave.io.capture.Fixtures.open;
import static tripwave.io.capture.Fixtures.pipe;
import static tripwave.io.capture.Fixtures.readAll;
import static tripwave.io.capture.Fixtures.readFrom;
import static tripwave.io.capture.Fixtures.rf64;
import static tripwave.io.capture.Fixtures.riff;
import static tripwave.io.capture.Fixtures.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WavTest {
  private static final byte[] DATA = encode("cs16");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"cu8,1,8", "cs16,1,16", "cs24,1,24", "cs32,1,32", "cf32,3,32", "cf64,3,64"})
  void everyWidthReadsPlainAndExtensible(String name, int coding, int bits) throws IOException {
    for (boolean extensible : new boolean[] {false, true}) {
      byte[] bytes = riff("RIFF", fmt(coding, 2, bits, extensible), chunk("data", encode(name)));
      try (Capture capture = open(folder.resolve("x.wav"), bytes)) {
        assertThat(readAll(capture)).isEqualTo(expected(name));
        assertThat(capture.rate()).hasValue(12_000);
        assertThat(capture.warnings()).isEmpty();
      }
    }
  }

  static Stream<Arguments> shapes() {
    byte[] data = chunk("data", DATA);
    byte[] list = chunk("LIST", new byte[400]);
    return Stream.of(
        arguments("chunks around", wav(list, data, list), ""),
        arguments("long header", wav(chunk("JUNK", new byte[70_000]), data), ""),
        arguments("odd chunk", wav(chunk("note", 3, new byte[4]), data), ""),
        arguments("odd chunk, unpadded", wav(chunk("note", new byte[3]), data), ""),
        arguments("a tag after", join(wav(data), "ID3\3".getBytes(UTF_8), new byte[999]), ""),
        arguments("RF64", rf64(DATA.length, list), ""),
        arguments("KiwiSDR", kiwi(100, 12_000, 99), ""),
        arguments("unknown length", wav(chunk("data", -1, DATA)), ""),
        arguments("zero length", wav(chunk("data", 0, DATA)), "the rest is read too"),
        arguments("short length", wav(chunk("data", 4000, DATA)), "the rest is read too"),
        arguments("long length", wav(chunk("data", 99_000, DATA)), "before its header says"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void everyShapeReadsFromFileGzipAndPipe(String name, byte[] bytes, String warning)
      throws IOException {
    try (Capture capture = open(folder.resolve(name), bytes)) {
      assertThat(capture.length()).hasValue(SAMPLES);
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
      assertThat(readFrom(capture, 1500))
          .isEqualTo(Arrays.copyOfRange(SIGNAL, 3000, SIGNAL.length));
      assertThat(capture.warnings())
          .hasSize(warning.isEmpty() ? 0 : 1)
          .allMatch(w -> w.contains(warning));
    }
    try (Capture capture = open(folder.resolve("x.wav.gz"), gzip(bytes))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
    try (Capture capture = Capture.open(pipe(bytes), CaptureHints.NONE.withGain(1.0))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  @Test
  void bigEndianReadsToo() throws IOException {
    ByteBuffer header = ByteBuffer.allocate(44).put("RIFX....WAVEfmt ".getBytes(UTF_8)).putInt(16);
    header.putShort((short) 1).putShort((short) 2).putInt(8000).putInt(32_000).putShort((short) 4);
    header.putShort((short) 16).put("data".getBytes(UTF_8)).putInt(DATA.length);
    try (Capture capture =
        open(folder.resolve("x.wav"), join(bytesOf(header), encode("cs16_be")))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  @Test
  void stereoIsTwoRealChannelsOnRequest() throws IOException {
    Path file = Files.write(folder.resolve("x.wav"), wav(chunk("data", DATA)));
    try (Capture capture =
        Capture.open(file, CaptureHints.NONE.withFormat(format("rs16")).withChannel(1))) {
      assertThat(readAll(capture)).startsWith(SIGNAL[1], (short) 0, SIGNAL[3], (short) 0);
    }
  }

  @Test
  void auxiGivesTimeAndFrequency() throws IOException {
    ByteBuffer auxi = little(68).putInt(32, 7_100_000);
    auxi.asShortBuffer().put(new short[] {2024, 3, 5, 1, 6, 30, 15, 250});
    try (Capture capture =
        open(folder.resolve("x.wav"), wav(chunk("auxi", bytesOf(auxi)), chunk("data", DATA)))) {
      assertThat(capture.frequency()).hasValue(7.1e6);
      assertThat(capture.startTime()).hasValue(Instant.parse("2024-03-01T06:30:15.250Z"));
    }
  }

  /** The second start lies just before the GPS week ends. */
  @ParameterizedTest
  @CsvSource({
    "370358.25, 20200813T065219Z, 2020-08-13T06:52:20.250Z",
    "604799.875, 20200815T235943Z, 2020-08-15T23:59:41.875Z"
  })
  void gpsStampsGiveTheStart(double second, String named, Instant start) throws IOException {
    try (Capture capture =
        open(folder.resolve(named + "_77500_x_iq.wav"), kiwi(second, 12_001.1, 12))) {
      assertThat(capture.gpsSecond().orElseThrow()).isCloseTo(second, within(1e-6));
      assertThat(capture.trueRate().orElseThrow()).isCloseTo(12_001.1, within(1e-3));
      assertThat(capture.startTime().orElseThrow()).isCloseTo(start, within(1, ChronoUnit.MICROS));
      assertThat(capture.frequency()).hasValue(77_500);
      assertThat(capture.warnings()).singleElement().asString().contains("1 jump", "2816");
    }
  }
}
