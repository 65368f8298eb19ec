package tripwave.analysis.internal.detect;

import java.util.List;
import tripwave.io.capture.Capture;

/** One way of detecting. Input, output, profiles and the report's frame are shared. */
public interface DetectMethod {
  /** Returns the keys of {@link Event#details}, which become columns of the tables and CSV. */
  List<String> columns(DetectRequest asked, Capture capture);

  /**
   * Settles the settings, from the request, the profile and the opening, and readies a detector.
   */
  Detection start(DetectRun run);
}
