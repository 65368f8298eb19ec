package tripwave.cli.build;

import java.util.Locale;
import tripwave.cli.console.Console;
import tripwave.rtl.ToolException;
import tripwave.rtl.internal.synth.Ecp5Tools;

/** Fetches the ECP5 tools when they are needed. Like the launcher, it asks anyone but root. */
final class Ecp5Installer {
  private Ecp5Installer() {}

  /** Returns whether the tools are at hand now. If not, it has said why. */
  static boolean ensure(Console console) {
    if (Ecp5Tools.arePresent()) {
      return true;
    }
    String what = Ecp5Tools.PACKAGE + " from PyPI into " + Ecp5Tools.folder();
    if (!"root".equals(System.getProperty("user.name")) && !consents(what)) {
      console.warn("nothing was installed; on a terminal, tripwave offers to install " + what);
      return false;
    }
    console.note("installing " + what);
    try {
      Ecp5Tools.install();
    } catch (ToolException failure) {
      console.warn(String.valueOf(failure.getMessage()));
    }
    return Ecp5Tools.arePresent();
  }

  @SuppressWarnings("SystemConsoleNull") // Null with no terminal, except in JDK 22 to 24.
  private static boolean consents(String what) {
    java.io.Console terminal = System.console();
    String answer =
        terminal == null ? null : terminal.readLine("tripwave: install %s? [y/N] ", what);
    return answer != null && answer.strip().toLowerCase(Locale.ROOT).startsWith("y");
  }
}
