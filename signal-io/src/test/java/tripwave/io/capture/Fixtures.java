package tripwave.io.capture;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import tripwave.io.Input;

/** One signal, and the means to save it in every format and container. */
final class Fixtures {
  static final int SAMPLES = 4096;

  /** Noise in whole 8-bit steps, which every format holds exactly. It peaks in the top octave. */
  static final short[] SIGNAL = new short[2 * SAMPLES];

  static {
    var random = new Random(1);
    for (int n = 0; n < SIGNAL.length; n++) {
      SIGNAL[n] = (short) (256 * Math.round(n == 99 ? 100 : 12 * random.nextGaussian()));
    }
  }

  private Fixtures() {}

  static SampleFormat format(String name) {
    return SampleFormat.parse(name).orElseThrow();
  }

  static byte[] encode(String name) {
    SampleFormat format = format(name);
    ByteBuffer out = ByteBuffer.allocate(SIGNAL.length * format.word().bytes());
    out.order(format.bigEndian() ? BIG_ENDIAN : LITTLE_ENDIAN);
    for (short word : SIGNAL) {
      switch (format.word()) {
        case U8 -> out.put((byte) (word / 256 + 128));
        case S8 -> out.put((byte) (word / 256));
        case U16 -> out.putShort((short) (word + 32768));
        case S16 -> out.putShort(word);
        case S24 -> {
          if (format.bigEndian()) {
            out.putShort(word).put((byte) 0);
          } else {
            out.put((byte) 0).putShort(word);
          }
        }
        case U32 -> out.putInt((word + 32768) << 16);
        case S32 -> out.putInt(word << 16);
        case F32 -> out.putFloat(word / 32768f);
        case F64 -> out.putDouble(word / 32768.0);
      }
    }
    return out.array();
  }

  /** What a reader should give: unsigned bytes lie half a step up. */
  static short[] expected(String name) {
    short[] words = SIGNAL.clone();
    for (int n = 0; n < words.length && name.endsWith("u8"); n++) {
      words[n] = (short) (words[n] + 128);
    }
    return words;
  }

  static short[] readAll(Capture capture) {
    return readFrom(capture, 0);
  }

  static short[] readFrom(Capture capture, long sample) {
    short[] iq = new short[0];
    short[] block = new short[2 * 3001];
    try (SampleReader reader = capture.readerAt(sample)) {
      for (int count; (count = reader.read(block)) > 0; ) {
        iq = Arrays.copyOf(iq, iq.length + 2 * count);
        System.arraycopy(block, 0, iq, iq.length - 2 * count, 2 * count);
      }
    }
    return iq;
  }

  static Capture open(Path file, byte[] bytes) throws IOException {
    return Capture.open(Files.write(file, bytes), CaptureHints.NONE);
  }

  /** A pipe that gives a few bytes at a time, and never a whole number of samples. */
  static Input pipe(byte[] bytes) {
    return Input.of(
        "pipe",
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, 333));
          }
        });
  }

  static byte[] join(byte[]... parts) {
    var out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  static byte[] bytesOf(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return bytes;
  }

  static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
  }

  static byte[] chunk(String id, long length, byte[] body) {
    return join(id.getBytes(UTF_8), bytesOf(little(4).putInt((int) length)), body);
  }

  static byte[] chunk(String id, byte[] body) {
    return chunk(id, body.length, body);
  }

  static byte[] fmt(int coding, int channels, int bits, boolean extensible) {
    int frame = channels * bits / 8;
    ByteBuffer body = little(extensible ? 40 : 16);
    body.putShort((short) (extensible ? 0xfffe : coding)).putShort((short) channels);
    body.putInt(12_000).putInt(12_000 * frame).putShort((short) frame).putShort((short) bits);
    if (extensible) {
      body.putShort((short) 22).putShort((short) bits).putInt(3).putInt(coding);
    }
    return chunk("fmt ", bytesOf(body));
  }

  static byte[] riff(String id, byte[]... chunks) {
    return chunk(id, join("WAVE".getBytes(UTF_8), join(chunks)));
  }

  static byte[] wav(byte[]... chunks) {
    return riff("RIFF", fmt(1, 2, 16, false), join(chunks));
  }

  static byte[] rf64(long length, byte[] after) {
    byte[] sizes = chunk("ds64", bytesOf(little(28).putLong(0).putLong(length)));
    return riff("RF64", sizes, fmt(1, 2, 16, false), chunk("data", -1, encode("cs16")), after);
  }

  /** Blocks of 256 samples, each after a stamp. The first stamp is zero and the second stale. */
  static byte[] kiwi(double start, double rate, int lossAtBlock) {
    byte[] samples = encode("cs16");
    var out = new ByteArrayOutputStream();
    for (int block = 0; block < SAMPLES / 256; block++) {
      double time = (start + (block + (block < lossAtBlock ? 0 : 1)) * 256 / rate) % 604_800;
      time = block < 2 ? 1234.5 * block : time;
      ByteBuffer stamp = little(10).putShort((short) 1).putInt((int) time);
      out.writeBytes(chunk("kiwi", bytesOf(stamp.putInt((int) (time % 1 * 1e9)))));
      out.writeBytes(chunk("data", Arrays.copyOfRange(samples, 1024 * block, 1024 * block + 1024)));
    }
    return wav(out.toByteArray());
  }

  static byte[] lte() {
    ByteBuffer header = little(128).putDouble(73492.215);
    return join(bytesOf(header.putLong(24, 587_000_000).putLong(56, 1_920_000)), encode("cu8"));
  }

  /** Metadata, with single quotes standing for double ones. */
  static byte[] meta(String datatype, String global, String captures) {
    return ("{'global':{'core:datatype':'"
            + datatype
            + "'"
            + global
            + "},'captures':["
            + captures
            + "]}")
        .replace('\'', '"')
        .getBytes(UTF_8);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(out)) {
      zip.write(bytes);
    }
    return out.toByteArray();
  }

  /** Members in order of name, so that data comes before its metadata. */
  static byte[] tar(Map<String, byte[]> members, TarArchiveEntry... links) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(out)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        var entry = new TarArchiveEntry(member.getKey(), true);
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(member.getValue());
        tar.closeArchiveEntry();
      }
      for (TarArchiveEntry link : links) {
        tar.putArchiveEntry(link);
        tar.closeArchiveEntry();
      }
    }
    return out.toByteArray();
  }

  static byte[] archive(String base) throws IOException {
    return tar(
        Map.of(
            base + ".sigmf-meta", meta("ci16_le", "", ""), base + ".sigmf-data", encode("cs16")));
  }
}
