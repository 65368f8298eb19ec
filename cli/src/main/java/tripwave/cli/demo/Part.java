package tripwave.cli.demo;

import java.io.IOException;

/** One detector's turn in the demo: it writes a scene, runs a command on it, and compares. */
interface Part {
  /** Returns the name that picks it on the command line. */
  String name();

  /** Returns a line that says what it shows. */
  String title();

  void play(DemoRun demo) throws IOException;
}
