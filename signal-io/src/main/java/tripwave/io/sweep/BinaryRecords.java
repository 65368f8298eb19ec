package tripwave.io.sweep;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.ClockTime;
import tripwave.io.InputException;
import tripwave.io.internal.rows.RowStream;

/** A binary log of hops, each a header and then little-endian floats. */
abstract class BinaryRecords extends RowStream {
  static final int MOST_BINS = 1 << 21;

  private final String name;
  private long records;

  BinaryRecords(String name, InputStream in) {
    super(new BufferedInputStream(in));
    this.name = name;
  }

  /** Returns the next header, or null at the end. */
  final @Nullable ByteBuffer header(int bytes) throws IOException {
    records++;
    byte[] read = source.readNBytes(bytes);
    return read.length < bytes ? null : ByteBuffer.wrap(read).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the hop, or null if the log was cut within it. */
  final @Nullable List<String> hop(double seconds, double low, double high, long bytes)
      throws IOException {
    if (bytes < Float.BYTES
        || bytes > (long) Float.BYTES * MOST_BINS
        || bytes % Float.BYTES != 0
        || !(low >= 0 && high > low && high < 1e12 && seconds >= 0 && seconds < 1e10)) {
      throw damaged();
    }
    byte[] read = source.readNBytes((int) bytes);
    FloatBuffer levels = ByteBuffer.wrap(read).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    return read.length < bytes
        ? null
        : SweepFormat.row(
            ClockTime.format(seconds),
            low,
            high,
            IntStream.range(0, levels.limit())
                .mapToObj(n -> Float.toString(levels.get(n)))
                .toList());
  }

  final InputException damaged() {
    return new InputException(
        name,
        "record " + records,
        "its header is damaged",
        "Cut the log before it, or record it again.");
  }
}
