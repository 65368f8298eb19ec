package tripwave.driver;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * Asks Linux to cut a USB bridge's latency timer to 1 ms. jSerialComm asks too, but together with a
 * change that only root may make, so for anyone else the kernel refuses both.
 */
final class LowLatency {
  private static final int O_RDWR_NOCTTY_NONBLOCK = 0x2 | 0x100 | 0x800;
  private static final NativeLong TIOCGSERIAL = new NativeLong(0x541E);
  private static final NativeLong TIOCSSERIAL = new NativeLong(0x541F);

  // Of struct serial_struct.
  private static final int MOST_BYTES = 128;
  private static final int FLAGS_OFFSET = 16;
  private static final int ASYNC_LOW_LATENCY = 1 << 13;

  interface Posix extends Library {
    int open(String path, int flags);

    int ioctl(int file, NativeLong request, Pointer settings);

    int close(int file);
  }

  private LowLatency() {}

  /** Asks for a port that is not open. A failure shows in the round trip that a device measures. */
  static void request(String path) {
    // The numbers above are those of these processors.
    if (!Platform.isLinux() || !(Platform.isIntel() || Platform.isARM())) {
      return;
    }
    Posix posix;
    try {
      posix = Native.load(Posix.class);
    } catch (LinkageError e) {
      return;
    }
    int file = posix.open(path, O_RDWR_NOCTTY_NONBLOCK);
    if (file < 0) {
      return;
    }
    try (Memory settings = new Memory(MOST_BYTES)) {
      if (posix.ioctl(file, TIOCGSERIAL, settings) == 0) {
        settings.setInt(FLAGS_OFFSET, settings.getInt(FLAGS_OFFSET) | ASYNC_LOW_LATENCY);
        posix.ioctl(file, TIOCSSERIAL, settings);
      }
    } finally {
      posix.close(file);
    }
  }
}
