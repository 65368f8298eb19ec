package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.archive;
import static tripwave.io.capture.Fixtures.chunk;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.fmt;
import static tripwave.io.capture.Fixtures.gzip;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.kiwi;
import static tripwave.io.capture.Fixtures.lte;
import static tripwave.io.capture.Fixtures.meta;
import static tripwave.io.capture.Fixtures.pipe;
import static tripwave.io.capture.Fixtures.readAll;
import static tripwave.io.capture.Fixtures.rf64;
import static tripwave.io.capture.Fixtures.riff;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.io.Input;
import tripwave.io.InputException;

@Timeout(120)
class DamagedHeaderTest {
  private static final int MUTANTS = 400;
  private static final long[] EXTREMES = {
    0, -1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE
  };
  private static final List<String> VALUES =
      List.of(
          "-1",
          "0",
          "0.5",
          "1e308",
          "1e-320",
          "1e99999999999",
          "9223372036854775807",
          "4096",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "\"\\ud800\"",
          "NaN",
          "\"-999999999-01-01T00:00:00Z\"");
  private static final byte[] METADATA =
      meta(
          "ci16_le",
          ",'core:sample_rate':1e6,'core:num_channels':1,'core:offset':2,'core:trailing_bytes':4,'core:dataset':'x.sigmf-data','core:sha512':'0'",
          "{'core:sample_start':5,'core:header_bytes':8,'core:datetime':'2024-03-01T06:30:00Z'},"
              + "{'core:sample_start':90,'core:header_bytes':4,'core:frequency':1e9}");

  @TempDir Path folder;

  static Stream<Arguments> parsers() throws IOException {
    byte[] data = chunk("data", encode("cf32"));
    byte[] zip =
        Recordings.zip(Map.of("x.sigmf-meta", meta("cu8", "", ""), "x.sigmf-data", new byte[64]));
    return Stream.of(
        arguments(
            "extensible.wav",
            riff("RIFF", fmt(3, 2, 32, true), chunk("auxi", new byte[36]), data),
            120),
        arguments("rf64.wav", rf64(4 * SAMPLES, new byte[0]), 90),
        arguments("20200813T065219Z_1_kiwi.wav", kiwi(100, 12_000, 99), 70),
        arguments("lte.bin", lte(), 128),
        arguments("x.cu8.gz", gzip(encode("cu8")), 40),
        arguments("pax.sigmf", archive("p".repeat(101)), 1536),
        arguments("x.sigmf-meta", METADATA, METADATA.length),
        arguments("x.sdriq", join(Recordings.sdrAngelHeader(16, 1), encode("cs16")), 40),
        arguments("x.ziq", Recordings.ziq(true, 16, encode("cs16")), 48),
        arguments("x.npy", Recordings.numpy(1, "<i2", "False", "(4096, 2)", encode("cs16")), 80),
        arguments("blue.tmp", Recordings.blue(false), 284),
        arguments(
            "x.siq", join(Recordings.tektronixHeader("IQ-Int16", "Little"), encode("cs16")), 160),
        arguments("gnuradio.dat", Recordings.gnuRadio(false, 0, 1), 178),
        arguments(
            "x.iq.tar",
            Fixtures.tar(
                new TreeMap<>(
                    Map.of(
                        "a.xml",
                        Recordings.rohdeSchwarzXml(),
                        "a.complex.1ch.float32",
                        new byte[64]))),
            2000),
        arguments("spike.xml", Recordings.signalHoundXml(), Recordings.signalHoundXml().length),
        arguments("x.cu8.xz", Recordings.compressed("xz", encode("cu8")), 40),
        arguments("x.cu8.zst", Recordings.compressed("zstd", encode("cu8")), 40),
        arguments("x.sigmf.zip", zip, zip.length));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("parsers")
  void aMutantIsReadOrClearlyRefused(String name, byte[] original, int headerBytes)
      throws IOException {
    Files.write(folder.resolve("x.sigmf-data"), Arrays.copyOf(encode("cs16"), 800));
    Files.write(folder.resolve("spike.iq"), new byte[64]);
    var random = new Random(name.hashCode());
    int refused = 0;
    for (int n = 0; n < MUTANTS; n++) {
      boolean json = name.endsWith("meta");
      byte[] bytes =
          json && n % 4 > 0
              ? withValueSwapped(original, random)
              : mutate(original, headerBytes, random);
      Input input =
          name.endsWith("wav") && n % 3 == 0
              ? pipe(bytes)
              : Input.of(Files.write(folder.resolve(name), bytes));
      try (Capture capture = Capture.open(input, CaptureHints.NONE)) {
        long samples = readAll(capture).length / 2;
        assertThat(samples)
            .as("mutant %d", n)
            .isPositive()
            .isEqualTo(capture.length().orElse(samples));
      } catch (InputException e) {
        refused++;
        assertThat(e.getMessage())
            .as("mutant %d", n)
            .matches("(?s)(pipe|/).*")
            .hasLineCount(2)
            .doesNotContain("Exception", "java.");
      }
    }
    assertThat(refused).isBetween(1, MUTANTS - 1);
  }

  @Test
  void absurdSizesAreRefusedInASmallHeap() throws Exception {
    Files.write(folder.resolve("x.sigmf-data"), encode("cs16"));
    Map<String, byte[]> files = new TreeMap<>();
    files.put("rf64.wav", rf64(1L << 62, new byte[0]));
    files.put("fmt.wav", riff("RIFF", chunk("fmt ", 0xfffffff0L, new byte[99])));
    files.put("channels.wav", riff("RIFF", fmt(1, 65_535, 16, false), chunk("data", new byte[99])));
    files.put("member.sigmf", tarHeader(TarArchiveEntry.LF_NORMAL, 8_000_000_000L));
    files.put("name.sigmf", tarHeader(TarArchiveEntry.LF_GNUTYPE_LONGNAME, 500_000_000));
    files.put(
        "pax.sigmf",
        join(
            tarHeader(TarArchiveEntry.LF_PAX_EXTENDED_HEADER_LC, 500_000_000),
            "499999999 path=".getBytes(UTF_8)));
    String dataset = ",'core:dataset':'x.sigmf-data'";
    files.put("channels.sigmf-meta", meta("cu8", dataset + ",'core:num_channels':2e9", ""));
    files.put("header.sigmf-meta", meta("cu8", dataset, "{'core:header_bytes':1e15}"));
    files.put("trailer.sigmf-meta", meta("cu8", dataset + ",'core:trailing_bytes':1e15", ""));
    files.put("dense.sigmf-meta", meta("cu8", dataset, "{},".repeat(5_000_000) + "{}"));
    files.put("deep.sigmf-meta", meta("cu8", dataset, "[".repeat(100_000)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Opener.class.getName()));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = Files.write(folder.resolve(file.getKey()), file.getValue());
      if (file.getKey().endsWith(".sigmf")) {
        // A hole makes the file as long as a header that would not fit in memory.
        try (var stretched = new RandomAccessFile(path.toFile(), "rw")) {
          stretched.setLength(600_000_000);
        }
      }
      command.add(path.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output.lines().filter(line -> line.startsWith("refused ")))
        .as(output)
        .hasSize(files.size());
  }

  /** Opens each file, in a process with its own heap. */
  static final class Opener {
    private Opener() {}

    public static void main(String[] files) {
      for (String file : files) {
        try (Capture capture = Capture.open(file, CaptureHints.NONE)) {
          System.out.println("opened " + capture.name());
        } catch (InputException e) {
          System.out.println("refused " + e.getMessage());
        }
      }
    }
  }

  private static byte[] tarHeader(byte type, long size) {
    var entry = new TarArchiveEntry("x.sigmf-data", type);
    entry.setSize(size);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    return header;
  }

  private static byte[] mutate(byte[] original, int headerBytes, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(headerBytes - 8);
      long extreme = EXTREMES[random.nextInt(EXTREMES.length)];
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        case 1 -> bytes[at] = (byte) random.nextInt();
        case 2 ->
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at & ~1, (int) extreme);
        default -> ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(at & ~3, extreme);
      }
    }
    return random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(headerBytes + 8)) : bytes;
  }

  private static byte[] withValueSwapped(byte[] json, Random random) {
    return Pattern.compile("(?<=\":)(\"[^\"]*\"|[\\w.]+)")
        .matcher(new String(json, UTF_8))
        .replaceAll(
            old ->
                Matcher.quoteReplacement(
                    random.nextInt(8) == 0
                        ? VALUES.get(random.nextInt(VALUES.size()))
                        : old.group()))
        .getBytes(UTF_8);
  }
}
