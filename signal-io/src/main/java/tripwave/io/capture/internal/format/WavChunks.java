package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tripwave.io.InputException;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.PeekStream;

/**
 * The {@code data} chunks of a WAV file as one stream. A length is believed only as far as the
 * bytes bear it out: a recorder that is killed, or writes to a pipe, never corrects it.
 */
final class WavChunks extends BlockStream {
  /** Takes a chunk that describes the samples, and how many sample bytes came before it. */
  interface Listener {
    void chunk(String id, ByteBuffer body, long sampleBytes);
  }

  static final long UNKNOWN = Long.MAX_VALUE;

  private static final Set<String> DESCRIPTIVE = Set.of("fmt ", "ds64", "auxi", "kiwi");
  private static final Pattern ID = Pattern.compile("[A-Za-z_][\\w ]{3}");
  private static final int HEADER_BYTES = 8;
  private static final int KEPT_BYTES = 1 << 15;
  private static final int MOST_JUNK_BYTES = 256;
  private static final long MOST_METADATA_BYTES = 1 << 24;

  /** Writers to a pipe put a length this large, or larger, for "unknown". */
  private static final long PLACEHOLDER = 0x7fff0000L;

  private final String file;
  private final PeekStream in;
  private final long fileBytes;
  private final Listener listener;
  private final Consumer<String> warnings;
  private final ByteOrder order;
  private long position = WavHeader.SIGNATURE_BYTES;
  private long sampleBytes;
  private long left;
  private long stated = -1;
  private long wideLength = -1;
  private boolean ended;

  WavChunks(
      String file, InputStream source, long fileBytes, Listener listener, Consumer<String> warnings)
      throws IOException {
    super(source);
    this.file = file;
    this.fileBytes = fileBytes;
    this.listener = listener;
    this.warnings = warnings;
    in = new PeekStream(source, fileBytes != UNKNOWN);
    boolean rifx = new String(in.readNBytes((int) position), ISO_8859_1).startsWith("RIFX");
    order = rifx ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Moves to the next sample byte, and tells whether there may be one. */
  boolean advance() throws IOException {
    while (left == 0 && !ended) {
      nextChunk();
    }
    return left > 0;
  }

  long sampleBytes() {
    return sampleBytes;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = advance() ? in.read(buffer, offset, (int) Math.min(length, left)) : -1;
    if (count < 0 && left > 0 && stated > 0 && stated < PLACEHOLDER && !ended) {
      warnCutShort(left);
      ended = true;
    }
    passed(Math.max(count, 0));
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    return advance() ? passed(in.skip(Math.min(count, left))) : 0;
  }

  private long passed(long count) {
    left -= count;
    position += count;
    sampleBytes += count;
    return count;
  }

  private void nextChunk() throws IOException {
    byte[] ahead = in.peek(HEADER_BYTES + 1);
    // An odd chunk should be padded, but not every writer does it.
    int pad =
        position % 2 == 1 && isChunk(ahead, 1) && !(ahead[0] != 0 && isChunk(ahead, 0)) ? 1 : 0;
    if (!isChunk(ahead, pad)) {
      noChunk(ahead);
      return;
    }
    String id = idAt(ahead, pad);
    long length = lengthAt(ahead, pad);
    in.skipNBytes(pad + HEADER_BYTES);
    position += pad + HEADER_BYTES;
    if (id.equals("data")) {
      startData(length);
      return;
    }
    byte[] body = in.readNBytes(DESCRIPTIVE.contains(id) ? (int) Math.min(length, KEPT_BYTES) : 0);
    skipUpTo(in, length - body.length);
    position += length;
    ByteBuffer fields = ByteBuffer.wrap(body).order(order);
    if (id.equals("ds64") && body.length >= 2 * Long.BYTES) {
      wideLength = fields.getLong(Long.BYTES);
      if (wideLength < -1 || wideLength > Headers.MOST_BYTES) {
        throw new InputException(
            file,
            "ds64 chunk",
            "claims an absurd " + Long.toUnsignedString(wideLength) + " bytes of samples",
            Headers.REMEDY);
      }
    }
    listener.chunk(id, fields, sampleBytes);
  }

  private void startData(long length) {
    stated = length == 0xffffffffL && wideLength >= 0 ? wideLength : length;
    boolean placeholder = fileBytes == UNKNOWN && wideLength <= 0 && stated >= PLACEHOLDER;
    left = Math.min(placeholder ? UNKNOWN : stated, fileBytes - position);
    if (left < stated && stated != 0xffffffffL) {
      warnCutShort(stated - left);
    }
  }

  /** What follows the samples and is no chunk is a tag, a little padding, or more samples. */
  private void noChunk(byte[] ahead) throws IOException {
    ended = true;
    if (stated < 0) {
      throw new InputException(
          file,
          "byte " + position,
          ahead.length < HEADER_BYTES
              ? "it ends before any samples"
              : "a chunk "
                  + quote(idAt(ahead, 0))
                  + " claims "
                  + count(lengthAt(ahead, 0), "byte")
                  + ", so the header is damaged",
          Headers.REMEDY);
    }
    boolean tag = new String(ahead, ISO_8859_1).matches("(?s)\0?(ID3[\2-\4]|LIST|id3 ).*");
    if (!tag && in.peek(MOST_JUNK_BYTES + 1).length > (stated == 0 ? 0 : MOST_JUNK_BYTES)) {
      left = fileBytes - position;
      if (stated > 0 || fileBytes != UNKNOWN) {
        warnings.accept(
            "its header gives only " + count(stated, "byte") + " of samples; the rest is read too");
      }
    }
  }

  private boolean isChunk(byte[] bytes, int at) {
    if (bytes.length < at + HEADER_BYTES || !ID.matcher(idAt(bytes, at)).matches()) {
      return false;
    }
    return idAt(bytes, at).equals("data")
        || lengthAt(bytes, at)
            <= Math.min(MOST_METADATA_BYTES, fileBytes - position - HEADER_BYTES);
  }

  private static String idAt(byte[] bytes, int at) {
    return new String(bytes, at, 4, ISO_8859_1);
  }

  private long lengthAt(byte[] bytes, int at) {
    return Integer.toUnsignedLong(ByteBuffer.wrap(bytes).order(order).getInt(at + 4));
  }

  private void warnCutShort(long missing) {
    warnings.accept(CaptureLayout.endsEarly(missing));
  }
}
