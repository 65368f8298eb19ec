package tripwave.io.capture;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.capture.Fixtures.SAMPLES;
import static tripwave.io.capture.Fixtures.bytesOf;
import static tripwave.io.capture.Fixtures.encode;
import static tripwave.io.capture.Fixtures.join;
import static tripwave.io.capture.Fixtures.little;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The fixtures' signal as other programs and instruments save it, at one rate, centre and time. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
final class Recordings {
  static final int RATE = 250_000;
  static final long CENTRE = 433_920_000;
  static final long START = 1_710_410_400;

  private Recordings() {}

  static byte[] ascii(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static byte[] sdrAngelHeader(int bits, long start) {
    ByteBuffer header = little(32).putInt(RATE).putLong(CENTRE).putLong(start).putInt(bits);
    var checksum = new CRC32();
    checksum.update(header.array(), 0, 28);
    return header.putInt(28, (int) checksum.getValue()).array();
  }

  static byte[] ziq(boolean compressed, int bits, byte[] samples) throws IOException {
    ByteBuffer header =
        little(24).put(ascii("ZIQ_")).put((byte) (compressed ? 1 : 0)).put((byte) bits);
    header.putLong(RATE).putLong(2).put(ascii("{}"));
    return join(header.array(), compressed ? inTwoFrames("zstd", samples) : samples);
  }

  static byte[] numpy(int version, String type, String order, String shape, byte[] samples) {
    byte[] text =
        ascii(
            "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }   \n"
                .formatted(type, order, shape));
    byte[] length = Arrays.copyOf(little(4).putInt(text.length).array(), version == 1 ? 2 : 4);
    return join(ascii("\u0093NUMPY"), new byte[] {(byte) version, 0}, length, text, samples);
  }

  /** The extended header follows the samples, as X-Midas puts it. */
  static byte[] blue(boolean bigEndian) {
    ByteOrder order = bigEndian ? BIG_ENDIAN : LITTLE_ENDIAN;
    ByteBuffer header = ByteBuffer.allocate(512).order(order);
    header.put(ascii(bigEndian ? "BLUEIEEEIEEE" : "BLUEEEEIEEEI"));
    header
        .putInt(24, 1 + 4 * SAMPLES / 512)
        .putInt(28, 40)
        .putDouble(32, 512)
        .putDouble(40, 4 * SAMPLES);
    header.putInt(48, 1000).put(52, ascii("CI")).putDouble(56, START + 631_152_000 - 2);
    header.putDouble(256, 2).putDouble(264, 1.0 / RATE).putInt(272, 1);
    ByteBuffer keywords = ByteBuffer.allocate(40).order(order);
    keywords.putInt(16).putShort((short) 13).put((byte) 2).put(ascii("AabcID")).position(16);
    keywords
        .putInt(24)
        .putShort((short) 16)
        .put((byte) 7)
        .put(ascii("D"))
        .putDouble(CENTRE)
        .put(ascii("RF_FREQ"));
    return join(header.array(), encode(bigEndian ? "cs16_be" : "cs16"), keywords.array());
  }

  static byte[] tektronixHeader(String format, String order) {
    String text =
        "RSASIQHT:1024,1\r\nCenterFrequency:433920000.00\r\nSampleRate:250000.00\r\nNumberFormat:%s\r\nDataEndian:%s\r\nRecordUtcSec:001710410400.000000000\r\n";
    return ascii("%-1024s".formatted(text.formatted(format, order)));
  }

  /** Before version 3.9, a dictionary's entries were plain pairs. */
  static byte[] gnuRadioHeader(boolean old, long bytes, double elapsed, double centre) {
    ByteBuffer out = ByteBuffer.allocate(171);
    byte link = (byte) (old ? 7 : 9);
    key(out, link, "strt").put((byte) 11).putLong(171);
    key(out, link, "bytes").put((byte) 11).putLong(bytes);
    key(out, link, "cplx").put((byte) 0);
    key(out, link, "type").put((byte) 3).putInt(5);
    key(out, link, "size").put((byte) 3).putInt(8);
    key(out, link, "rx_time")
        .put((byte) 12)
        .putInt(2)
        .put((byte) 11)
        .putLong(START)
        .put((byte) 4)
        .putDouble(elapsed);
    key(out, link, "rx_rate").put((byte) 4).putDouble(RATE);
    key(out, link, "version").put((byte) 3).putInt(0).put((byte) 6);
    key(out, link, "rx_freq").put((byte) 4).putDouble(centre).put((byte) 6);
    return bytesOf(out);
  }

  /** Two segments, of which the last was interrupted before its length was written. */
  static byte[] gnuRadio(boolean old, double gap, double secondCentre) {
    byte[] samples = encode("cf32");
    return join(
        gnuRadioHeader(old, 8000, 0, CENTRE),
        Arrays.copyOf(samples, 8000),
        gnuRadioHeader(old, 0, 1000.0 / RATE + gap, secondCentre),
        Arrays.copyOfRange(samples, 8000, samples.length));
  }

  static byte[] rohdeSchwarzXml() {
    return ascii(
        """
        <?xml version="1.0"?><RS_IQ_TAR_FileFormat fileFormatVersion="2">
        <DateTime>2024-03-14T10:00:00</DateTime><Samples>4096</Samples><Clock unit="Hz">2.5e+005</Clock>
        <Format>complex</Format><DataType>float32</DataType><NumberOfChannels>1</NumberOfChannels>
        <DataFilename>a.complex.1ch.float32</DataFilename>
        <UserData><CenterFrequency unit="Hz">433920000</CenterFrequency></UserData></RS_IQ_TAR_FileFormat>
        """);
  }

  static byte[] signalHoundXml() {
    return ascii(
        """
        <?xml version="1.0"?><SignalHoundIQFile Version="1.0"><DataType>Complex Short</DataType>
        <CenterFrequency>433920000.000</CenterFrequency><SampleRate>250000.000</SampleRate>
        <EpochNanos>1710410400000000000</EpochNanos></SignalHoundIQFile>
        """);
  }

  static byte[] compressed(String kind, byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (OutputStream packer =
        new CompressorStreamFactory().createCompressorOutputStream(kind, out)) {
      packer.write(bytes);
    }
    return out.toByteArray();
  }

  static byte[] inTwoFrames(String kind, byte[] bytes) throws IOException {
    return join(
        compressed(kind, Arrays.copyOf(bytes, bytes.length / 2)),
        compressed(kind, Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length)));
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        var entry = new ZipEntry(member.getKey());
        entry.setTimeLocal(LocalDateTime.of(2024, 3, 14, 10, 0));
        zip.putNextEntry(entry);
        zip.write(member.getValue());
      }
    }
    return out.toByteArray();
  }

  private static ByteBuffer key(ByteBuffer out, byte link, String name) {
    return out.put(link)
        .put((byte) 7)
        .put((byte) 2)
        .putShort((short) name.length())
        .put(ascii(name));
  }
}
