package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.SIGNAL;
import static tripwave.io.capture.Fixtures.archive;
import static tripwave.io.capture.Fixtures.chunk;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.meta;
import static tripwave.io.capture.Fixtures.open;
import static tripwave.io.capture.Fixtures.pipe;
import static tripwave.io.capture.Fixtures.readAll;
import static tripwave.io.capture.Fixtures.readFrom;
import static tripwave.io.capture.Fixtures.tar;
import static tripwave.io.capture.Fixtures.wav;
import static tripwave.io.capture.Recordings.CENTRE;
import static tripwave.io.capture.Recordings.RATE;
import static tripwave.io.capture.Recordings.START;
import static tripwave.io.capture.Recordings.ascii;
import static tripwave.io.capture.Recordings.blue;
import static tripwave.io.capture.Recordings.compressed;
import static tripwave.io.capture.Recordings.gnuRadio;
import static tripwave.io.capture.Recordings.gnuRadioHeader;
import static tripwave.io.capture.Recordings.inTwoFrames;
import static tripwave.io.capture.Recordings.numpy;
import static tripwave.io.capture.Recordings.rohdeSchwarzXml;
import static tripwave.io.capture.Recordings.sdrAngelHeader;
import static tripwave.io.capture.Recordings.signalHoundXml;
import static tripwave.io.capture.Recordings.tektronixHeader;
import static tripwave.io.capture.Recordings.zip;
import static tripwave.io.capture.Recordings.ziq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.io.FileKind;
import tripwave.io.Input;

class OtherFormatsTest {
  @TempDir Path folder;

  /** Each case says which of rate, frequency and start its format holds. */
  static Stream<Arguments> headers() throws IOException {
    byte[] angel = sdrAngelHeader(16, START);
    byte[] xml =
        "<?xml version=\"1.0\"?><SDR-XML-Root><Definition RadioCenterFreq=\"433920000\" UTCSeconds=\"1710410400\"/></SDR-XML-Root>\0"
            .getBytes(UTF_16LE);
    return Stream.of(
        arguments("seconds.sdriq", join(angel, encode("cs16")), "rfs"),
        arguments("twice.sdriq", join(angel, angel, encode("cs16")), "rfs"),
        arguments("millis.bin", join(sdrAngelHeader(24, 1000 * START), encode("cs32")), "rfs"),
        arguments("plain.ziq", ziq(false, 8, encode("cs8")), "r"),
        arguments("packed.ziq", ziq(true, 32, encode("cf32")), "r"),
        arguments("complex.npy", numpy(1, "<c8", "False", "(4096,)", encode("cf32")), ""),
        arguments("row.npy", numpy(2, ">c16", "False", "(1, 4096)", encode("cf64_be")), ""),
        arguments("pairs.npy", numpy(1, "<i2", "False", "(4096, 2)", encode("cs16")), ""),
        arguments("turned.npy", numpy(3, "<f4", "True", "(2, 4096)", encode("cf32")), ""),
        arguments("little.tmp", blue(false), "rfs"),
        arguments("big.prm", blue(true), "rfs"),
        arguments("a.siq", join(tektronixHeader("IQ-Int32", "Big"), encode("cs32_be")), "rfs"),
        arguments("meta.cfile", gnuRadio(false, 0, CENTRE), "rfs"),
        arguments("old.dat", gnuRadio(true, 0, CENTRE), "rfs"),
        arguments("console.wav", wav(chunk("auxi", xml), chunk("data", encode("cs16"))), "fs"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("headers")
  void aHeaderGivesItsSettingsFromAFileAGzipFileAndAPipe(String name, byte[] bytes, String held)
      throws IOException {
    Path file = Files.write(folder.resolve(name), bytes);
    assertThat(FileKind.of(Input.of(file))).isEqualTo(FileKind.CAPTURE);
    check(file, held);
    check(Files.write(folder.resolve(name + ".gz"), gzip(bytes)), held);
    try (Capture capture = Capture.open(pipe(bytes), CaptureHints.NONE.withGain(1.0))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  static Stream<Arguments> pairs() {
    byte[] portaPack = ascii("center_frequency=433920000\r\nsample_rate=250000\r\n");
    byte[] headers =
        join(gnuRadioHeader(false, 8000, 0, CENTRE), gnuRadioHeader(false, 0, 0.004, CENTRE));
    return Stream.of(
        arguments("BBD_0001.C16", "cs16", "BBD_0001.TXT", portaPack, "rf"),
        arguments("bbd.c8", "cs8", "bbd.txt", portaPack, "rf"),
        arguments("spike.iq", "cs16", "spike.xml", signalHoundXml(), "rfs"),
        arguments("x.siqd", "cf32", "x.siqh", tektronixHeader("IQ-Single", "Little"), "rfs"),
        arguments("x.dat", "cf32", "x.dat.hdr", headers, "rfs"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void aSideFileGivesTheSettingsAndIsKeptSafe(
      String name, String format, String sideName, byte[] side, String held) throws IOException {
    Path data = Files.write(folder.resolve(name), encode(format));
    Path sideFile = Files.write(folder.resolve(sideName), side);
    check(data, held);
    try (Capture capture = Capture.open(data, CaptureHints.NONE)) {
      assertThat(capture.files()).containsExactlyInAnyOrder(data, sideFile);
    }
    if (held.contains("s")) {
      check(sideFile, held);
    }
  }

  @Test
  void anIqTarGivesALocalTime() throws IOException {
    byte[] tar = tar(Map.of("a.xml", rohdeSchwarzXml(), "a.complex.1ch.float32", encode("cf32")));
    Path file = Files.write(folder.resolve("a.iq.tar"), tar);
    check(file, "rf");
    try (Capture capture = Capture.open(file, CaptureHints.NONE)) {
      assertThat(capture.localStartTime()).hasValue(LocalDateTime.of(2024, 3, 14, 10, 0));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 433920000", "0, 868000000"})
  void aGapOrRetuneInGnuRadioStartsASegment(double gap, double centre) throws IOException {
    try (Capture capture = open(folder.resolve("x.dat"), gnuRadio(false, gap, centre))) {
      assertThat(capture.segments()).extracting(Segment::start).containsExactly(0L, 1000L);
      assertThat(capture.segments().get(1).frequency()).hasValue(centre);
      assertThat(capture.warnings()).singleElement().asString().contains("sample 1000");
    }
  }

  @ParameterizedTest
  @CsvSource({"xz, xz", "zstd, zst", "bzip2, bz2"})
  void compressionIsUndoneAndACutLosesOnlyTheEnd(String kind, String suffix) throws IOException {
    byte[] packed = inTwoFrames(kind, encode("cs8"));
    check(Files.write(folder.resolve("x_250k.cs8." + suffix), packed), "r");
    check(Files.write(folder.resolve("x.sigmf." + suffix), compressed(kind, archive("x"))), "");
    try (Capture capture =
        Capture.open(pipe(packed), CaptureHints.NONE.withFormat(SampleFormat.CS8))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
    try (Capture capture =
        open(folder.resolve("cut.cs8." + suffix), Arrays.copyOf(packed, packed.length - 500))) {
      assertThat(readAll(capture)).startsWith(Arrays.copyOf(SIGNAL, SAMPLES - 2));
      assertThat(capture.warnings()).anyMatch(warning -> warning.contains("cut short"));
    }
  }

  @Test
  void aZipHoldsOneFileOrASigmfRecording() throws IOException {
    byte[] one =
        zip(Map.of("a/g_433.92M_250k.cs16", encode("cs16"), "__MACOSX/a/._g", new byte[9]));
    check(Files.write(folder.resolve("one.zip"), one), "rf");
    byte[] pair =
        zip(Map.of("x/x.sigmf-meta", meta("ci16_le", "", ""), "x/x.sigmf-data", encode("cs16")));
    check(Files.write(folder.resolve("x.sigmf.zip"), pair), "");
    assertThatThrownBy(
            () -> open(folder.resolve("two.zip"), zip(Map.of("a.cu8", one, "b.cu8", one))))
        .hasMessageContaining("Unpack it");
  }

  @Test
  void aCollectionListsItsRecordingsAndOpensOne() throws IOException {
    Files.write(folder.resolve("b.sigmf-meta"), meta("ci16_le", "", ""));
    Files.write(folder.resolve("b.sigmf-data"), encode("cs16"));
    Path file =
        Files.writeString(
            folder.resolve("x.sigmf-collection"),
            "{\"collection\": {\"core:streams\": [{\"name\": \"a\"}, [\"b\", \"0\"]]}}");
    assertThatThrownBy(() -> Capture.open(file, CaptureHints.NONE))
        .hasMessageContainingAll("SigMF collection", "a, b");
    try (Capture capture = Capture.open(file, CaptureHints.NONE.withRecording("b"))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  @Test
  void planarNumpyIsNotTakenForInterleaved() {
    assertThatThrownBy(
            () ->
                open(
                    folder.resolve("x.npy"), numpy(1, "<f4", "False", "(2, 4096)", encode("cf32"))))
        .hasMessageContaining("2 runs");
  }

  private static void check(Path file, String held) {
    try (Capture capture = Capture.open(file, CaptureHints.NONE)) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
      assertThat(readFrom(capture, 3000)).isEqualTo(Arrays.copyOfRange(SIGNAL, 6000, 2 * SAMPLES));
      assertThat(capture.length().orElse(SAMPLES)).isEqualTo(SAMPLES);
      assertThat(capture.warnings()).isEmpty();
      if (held.contains("r")) {
        assertThat(capture.rate()).hasValue(RATE);
      }
      assertThat(capture.frequency().orElse(0)).isEqualTo(held.contains("f") ? (double) CENTRE : 0);
      assertThat(capture.startTime().orElse(null))
          .isEqualTo(held.contains("s") ? Instant.ofEpochSecond(START) : null);
    }
  }
}
