package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import tripwave.io.capture.internal.CaptureLayout;

/** How a recording's data compares with the {@code core:sha512} in its metadata. */
public enum Checksum {
  /** No checksum is stated. */
  ABSENT,
  /** The data is as it was recorded. */
  MATCHES,
  /** The data was changed, cut or damaged. */
  DIFFERS;

  static Checksum of(CaptureLayout layout) throws IOException {
    if (layout.checksum == null || layout.dataFile == null || layout.data.isLive()) {
      return ABSENT;
    }
    try (InputStream in = layout.dataFile.openAt(0)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-512");
      byte[] block = new byte[1 << 16];
      for (int count; (count = in.read(block)) >= 0; ) {
        digest.update(block, 0, count);
      }
      String found = HexFormat.of().formatHex(digest.digest());
      return found.equalsIgnoreCase(layout.checksum.strip()) ? MATCHES : DIFFERS;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-512", e);
    }
  }
}
