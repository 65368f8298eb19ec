package tripwave.io.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code hackrf_sweep -B}: a length, two frequencies and the levels. It has no times.
 */
final class HackrfRecords extends BinaryRecords {
  private static final int HEADER = 20;
  private static final int FREQUENCY_BYTES = 16;
  private static final double HIGHEST_HZ = 7.3e9;

  HackrfRecords(String name, InputStream in) {
    super(name, in);
  }

  /**
   * It has no magic number, so each header in sight must make sense, and be as long as the first.
   */
  static boolean begins(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    int length = head.length < HEADER ? 0 : bytes.getInt(0);
    boolean sound = length > FREQUENCY_BYTES && length % Float.BYTES == 0 && length < 1 << 16;
    for (int at = 0, seen = 0;
        sound && at + HEADER <= head.length && seen < 4;
        at += Integer.BYTES + length, seen++) {
      long low = bytes.getLong(at + 4);
      long width = bytes.getLong(at + 12) - low;
      sound =
          bytes.getInt(at) == length
              && low >= 0
              && low < HIGHEST_HZ
              && width >= 1e6
              && width <= 20e6;
    }
    return sound;
  }

  @Override
  protected @Nullable List<String> nextRow() throws IOException {
    ByteBuffer header = header(HEADER);
    return header == null
        ? null
        : hop(
            0,
            (double) header.getLong(4),
            (double) header.getLong(12),
            header.getInt(0) - (long) FREQUENCY_BYTES);
  }
}
