package tripwave.io.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The output of {@code soapy_power -F soapy_power_bin}, version 2. */
final class SoapyRecords extends BinaryRecords {
  private static final String MAGIC = "SDRFF\2";
  private static final int HEADER = 64;

  SoapyRecords(String name, InputStream in) {
    super(name, in);
  }

  static boolean begins(byte[] head) {
    return new String(head, 0, Math.min(head.length, MAGIC.length()), StandardCharsets.ISO_8859_1)
        .equals(MAGIC);
  }

  @Override
  protected @Nullable List<String> nextRow() throws IOException {
    ByteBuffer header = header(HEADER);
    if (header == null) {
      return null;
    } else if (!StandardCharsets.ISO_8859_1
        .decode(header.slice(0, MAGIC.length()))
        .toString()
        .equals(MAGIC)) {
      throw damaged();
    }
    return hop(header.getDouble(6), header.getDouble(22), header.getDouble(30), header.getLong(54));
  }
}
