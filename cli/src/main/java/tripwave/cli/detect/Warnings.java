package tripwave.cli.detect;

import java.util.List;
import tripwave.cli.console.Console;
import tripwave.io.capture.Capture;

/** Prints a capture's warnings. A live input may never end, so its warnings cannot wait. */
final class Warnings {
  private final Console console;
  private final Capture capture;
  private List<String> printed = List.of();

  Warnings(Console console, Capture capture) {
    this.console = console;
    this.capture = capture;
  }

  /** Prints when there is a new warning, but not when only the count in one has grown. */
  void printIfMore() {
    if (capture.warnings().size() > printed.size()) {
      print();
    }
  }

  /** Prints those that are new or have changed. */
  void print() {
    List<String> all = capture.warnings();
    all.stream().filter(warning -> !printed.contains(warning)).forEach(console::warn);
    printed = all;
  }
}
