package tripwave.cli.input;

import java.util.function.Supplier;
import tripwave.cli.console.Console;
import tripwave.io.Input;
import tripwave.model.SettingException;

/** Connects a command's file arguments to its console. */
public final class Inputs {
  private Inputs() {}

  /** Returns the input that {@code argument} names. Ctrl-C ends a pipe, even a silent one. */
  public static Input of(Console console, String argument) {
    return argument.equals("-")
        ? Input.of("standard input", console.stdin())
        : Input.of(argument).withPipeWrapper(console::stoppable);
  }

  /** Builds hints from flags. A value that the hints refuse is the user's mistake, not a bug. */
  static <T> T checked(Supplier<T> hints) {
    try {
      return hints.get();
    } catch (IllegalArgumentException e) {
      throw new SettingException(String.valueOf(e.getMessage()));
    }
  }
}
