package tripwave.analysis.internal;

import java.nio.file.Path;
import tripwave.analysis.Listener;

/** A listener that draws a run, and so needs more of it than its findings. */
public interface Illustrator extends Listener {
  /** Returns the file that it will write, which is checked with the run's own. */
  Path file();

  /** Takes the run, such as a {@code DetectRun}, before any data goes through it. */
  void watch(Object run);
}
