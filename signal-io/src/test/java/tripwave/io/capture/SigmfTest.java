package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.SIGNAL;
import static tripwave.io.capture.Fixtures.archive;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.expected;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.meta;
import static tripwave.io.capture.Fixtures.open;
import static tripwave.io.capture.Fixtures.readAll;
import static tripwave.io.capture.Fixtures.readFrom;
import static tripwave.io.capture.Fixtures.tar;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigmfTest {
  private static final byte[] DATA = encode("cs16");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cu8_le,cu8,x",
    "ci8,cs8,x.sigmf-meta",
    "ci16_be,cs16_be,x.sigmf-data",
    "cf32,cf32,x.sigmf-"
  })
  void anyNameOfThePairOpensIt(String datatype, String format, String name) throws IOException {
    pair(meta(datatype, ",'core:sample_rate':'48000.0'", "{}"), encode(format));
    try (Capture capture = Capture.open(folder.resolve(name), CaptureHints.NONE)) {
      assertThat(readAll(capture)).isEqualTo(expected(format));
      assertThat(capture.rate()).hasValue(48_000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.sigmf-meta", "x.dat"})
  void headersAndTrailersAreLeftOut(String name) throws IOException {
    Files.write(
        folder.resolve("x.dat"),
        join(
            new byte[5],
            Arrays.copyOf(DATA, 400),
            new byte[9],
            Arrays.copyOfRange(DATA, 400, DATA.length),
            new byte[6]));
    Files.write(
        folder.resolve("x.sigmf-meta"),
        meta(
            "ci16_le",
            ",'core:dataset':'x.dat','core:trailing_bytes':6,'core:offset':1000",
            "{'core:sample_start':1000,'core:header_bytes':5,'core:datetime':'2024-03-01 06:30:00'},"
                + "{'core:sample_start':1100,'core:header_bytes':9,'core:frequency':2e6}"));
    try (Capture capture = Capture.open(folder.resolve(name), CaptureHints.NONE)) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
      assertThat(readFrom(capture, 101)).startsWith(SIGNAL[202], SIGNAL[203]);
      assertThat(capture.startTime()).hasValue(Instant.parse("2024-03-01T06:30:00Z"));
      assertThat(capture.segments())
          .last()
          .isEqualTo(new Segment(100, OptionalDouble.of(2e6), Optional.empty()));
    }
  }

  @Test
  void channelsAreInterleaved() throws IOException {
    Path file = pair(meta("ci16_le", ",'core:num_channels':2", ""), DATA);
    try (Capture capture = Capture.open(file, CaptureHints.NONE.withChannel(1))) {
      assertThat(readAll(capture)).hasSize(SAMPLES).startsWith(SIGNAL[2], SIGNAL[3], SIGNAL[6]);
    }
    assertThatThrownBy(() -> Capture.open(file, CaptureHints.NONE.withChannel(2)))
        .hasMessageContaining("no channel 2");
  }

  @Test
  void oneChangedBitFailsTheChecksum() throws Exception {
    String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(DATA));
    byte[] metadata = meta("ci16_le", ",'core:sha512':'" + sum + "'", "");
    try (Capture capture = Capture.open(pair(metadata, DATA), CaptureHints.NONE)) {
      assertThat(capture.checksum()).isEqualTo(Checksum.MATCHES);
    }
    byte[] damaged = DATA.clone();
    damaged[9001] ^= 1;
    try (Capture capture =
        open(
            folder.resolve("y.sigmf"),
            tar(Map.of("y.sigmf-meta", metadata, "y.sigmf-data", damaged)))) {
      assertThat(capture.warnings()).singleElement().asString().contains("does not match");
    }
  }

  @Test
  void archivesReadPlainAndGzippedWithLongNames() throws IOException {
    byte[] archive = archive("./" + "long".repeat(40) + "/x");
    for (byte[] bytes : List.of(archive, gzip(archive))) {
      try (Capture capture = open(folder.resolve("x.sigmf"), bytes)) {
        assertThat(readAll(capture)).isEqualTo(SIGNAL);
      }
    }
  }

  /** The data is a hole of a terabyte, which could not be read through in time. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aHugeMemberIsPassedOver() throws IOException {
    var entry = new TarArchiveEntry("x.sigmf-data");
    entry.setSize(1L << 40);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header, ZipEncodingHelper.getZipEncoding("UTF-8"), true);
    Path file = Files.write(folder.resolve("x.sigmf"), header);
    try (var out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(header.length + entry.getSize() - 2);
      out.write(join(new byte[] {1, 2}, tar(Map.of("x.sigmf-meta", meta("ci8", "", "")))));
    }
    try (Capture capture = Capture.open(file, CaptureHints.NONE)) {
      assertThat(readFrom(capture, (1L << 39) - 1)).containsExactly(256, 512);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"06:30:00Z", "06:30:00", "07:30:00+01:00", "01:30:00-0500"})
  void aCodePageIsWarnedOfAndAnyZoneIsRead(String time) throws IOException {
    String text =
        """
        {"global": {"core:datatype": "ci16_le", "core:description": "M\u00fcnchen"},
         "captures": [{"core:datetime": "2024-03-01T%s"}]}
        """
            .formatted(time);
    Files.write(folder.resolve("x.sigmf-data"), DATA);
    try (Capture capture = open(folder.resolve("x.sigmf-meta"), text.getBytes(ISO_8859_1))) {
      assertThat(capture.description()).contains("M\u00fcnchen");
      assertThat(capture.warnings()).singleElement().asString().contains("not UTF-8");
      assertThat(capture.startTime()).contains(Instant.parse("2024-03-01T06:30:00Z"));
    }
  }

  @Test
  void severalRecordingsNeedAChoice() throws IOException {
    byte[] bytes =
        tar(
            Map.of(
                "d/a.sigmf-meta",
                meta("cu8", "", ""),
                "d/a.sigmf-data",
                new byte[777],
                "d/b.sigmf-meta",
                meta("ci16_le", "", ""),
                "d/b.sigmf-data",
                DATA));
    Path file = folder.resolve("x.sigmf");
    assertThatThrownBy(() -> open(file, bytes)).hasMessageContaining("picks from d/a, d/b");
    try (Capture capture = Capture.open(file, CaptureHints.NONE.withRecording("b"))) {
      assertThat(readAll(capture)).isEqualTo(SIGNAL);
    }
  }

  @Test
  void nothingOutsideTheFolderIsRead() throws IOException {
    Path outside = Files.write(folder.resolve("outside"), DATA);
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("link"), outside);
    for (String dataset : List.of("../outside", outside.toString(), "..\\\\outside", "link")) {
      byte[] metadata = meta("ci16_le", ",'core:dataset':'" + dataset + "'", "");
      assertThatThrownBy(() -> open(inner.resolve("x.sigmf-meta"), metadata))
          .hasMessageContainingAll("core:dataset", "folder");
    }
    Path file = inner.resolve("y.sigmf");
    for (String base : List.of("../x", "a/../../x", outside.toString())) {
      assertThatThrownBy(() -> open(file, archive(base))).hasMessageContaining("leads out");
    }
    var link = new TarArchiveEntry("x.sigmf-data", TarArchiveEntry.LF_SYMLINK);
    link.setLinkName("../outside");
    assertThatThrownBy(() -> open(file, tar(Map.of("x.sigmf-meta", meta("cu8", "", "")), link)))
        .hasMessageContaining("Links");
  }

  private Path pair(byte[] metadata, byte[] data) throws IOException {
    Files.write(folder.resolve("x.sigmf-data"), data);
    return Files.write(folder.resolve("x.sigmf-meta"), metadata);
  }
}
