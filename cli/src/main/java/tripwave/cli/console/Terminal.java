package tripwave.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the process's standard streams lead to. */
final class Terminal {
  // The file types of stat(2).
  private static final int TYPE_MASK = 0xf000;
  private static final int PIPE = 0x1000;
  private static final int CHARACTER_DEVICE = 0x2000;
  private static final int SOCKET = 0xc000;

  private Terminal() {}

  /** {@code System.console()} would say no whenever samples are piped in. */
  static boolean errorIsTerminal() {
    return !"dumb".equals(System.getenv("TERM")) && type("/dev/stderr") == CHARACTER_DEVICE;
  }

  static boolean outputIsPipe() {
    int type = type("/dev/stdout");
    return type == PIPE || type == SOCKET;
  }

  /** Zero where the system cannot say. */
  private static int type(String stream) {
    try {
      return (Integer) Files.getAttribute(Path.of(stream), "unix:mode") & TYPE_MASK;
    } catch (IOException | UnsupportedOperationException e) {
      return 0;
    }
  }
}
