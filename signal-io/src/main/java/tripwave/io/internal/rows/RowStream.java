package tripwave.io.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.BlockStream;

/** Rows from another format as comma-separated text, so that one reader serves every format. */
public abstract class RowStream extends BlockStream {
  private ByteBuffer line = ByteBuffer.allocate(0);

  /** Converts what {@code source} holds. */
  protected RowStream(InputStream source) {
    super(source);
  }

  /** Returns the next row's cells, or null at the end. */
  protected abstract @Nullable List<String> nextRow() throws IOException;

  @Override
  public final int read(byte[] buffer, int offset, int length) throws IOException {
    if (!line.hasRemaining()) {
      List<String> row = nextRow();
      if (row == null) {
        return -1;
      }
      String text = row.stream().map(RowStream::quoted).collect(Collectors.joining(",", "", "\n"));
      line = ByteBuffer.wrap(text.getBytes(UTF_8));
    }
    int count = Math.min(length, line.remaining());
    line.get(buffer, offset, count);
    return count;
  }

  private static String quoted(String cell) {
    return cell.isEmpty()
        ? ""
        : '"' + cell.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ') + '"';
  }
}
