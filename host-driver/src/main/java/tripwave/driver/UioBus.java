package tripwave.driver;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The first page of a Linux userspace I/O device. Java's own mapping refuses a file of no size. */
final class UioBus implements MailboxLink.Bus {
  private static final int O_RDWR = 2;
  private static final int READ_AND_WRITE = 3;
  private static final int MAP_SHARED = 1;
  private static final int EACCES = 13;
  private static final NativeLong PAGE = new NativeLong(4096);

  interface Posix extends Library {
    int open(String path, int flags) throws LastErrorException;

    Pointer mmap(
        @Nullable Pointer at, NativeLong bytes, int access, int flags, int file, NativeLong offset)
        throws LastErrorException;

    int munmap(Pointer at, NativeLong bytes);

    int close(int file);
  }

  private final Posix posix;
  private final Pointer page;

  private UioBus(Posix posix, Pointer page) {
    this.posix = posix;
    this.page = page;
  }

  static Link open(String name, String path) {
    // A page of a shorter file would end the process when it was read.
    if (!Platform.isLinux()
        || (Files.isRegularFile(Path.of(path)) && new File(path).length() < PAGE.longValue())) {
      throw new DeviceException(
          name
              + ": this is not one of Linux's userspace I/O devices.\nGive one such as uio:/dev/uio0.");
    }
    Posix posix = Native.load(Posix.class);
    try {
      int file = posix.open(path, O_RDWR);
      try {
        return new MailboxLink(
            name,
            new UioBus(
                posix,
                posix.mmap(null, PAGE, READ_AND_WRITE, MAP_SHARED, file, new NativeLong(0))));
      } finally {
        posix.close(file);
      }
    } catch (LastErrorException e) {
      throw new DeviceException(
          name
              + ": "
              + (e.getErrorCode() == EACCES
                  ? "permission denied.\nRun as root, or add the udev rule SUBSYSTEM==\"uio\", GROUP=\"plugdev\", MODE=\"0660\""
                  : "cannot map "
                      + path
                      + " ("
                      + e.getMessage()
                      + ").\nCheck the device tree, and the boot argument uio_pdrv_genirq.of_id=generic-uio."),
          e);
    }
  }

  @Override
  public int read(int address) {
    return page.getInt((long) Integer.BYTES * address);
  }

  @Override
  public void write(int address, int value) {
    page.setInt((long) Integer.BYTES * address, value);
  }

  @Override
  public void close() {
    posix.munmap(page, PAGE);
  }
}
