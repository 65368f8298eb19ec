package tripwave.cli.detect;

import java.util.List;
import tripwave.io.capture.Capture;

/**
 * One choice of {@code --method}: a picocli mixin of {@link DetectCommand}, named as the method is,
 * that holds the method's own flags. Input, output, profiles and the report's frame are shared.
 */
public interface Method {
  /** Returns the keys of {@link Finding#details}, which become columns of the tables and CSV. */
  List<String> columns(Capture capture);

  /** Settles the settings, from flags, the profile and the opening, and readies a detector. */
  Detection start(Session session);
}
