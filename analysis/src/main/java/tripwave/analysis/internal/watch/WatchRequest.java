package tripwave.analysis.internal.watch;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.io.Input;

/** What the caller asked of a watch. What is null is left to the profile or to learning. */
public final class WatchRequest {
  public @Nullable Input play;
  public @Nullable Path profile;
  public @Nullable Length learn;
  public @Nullable Length period;
  public @Nullable Length stopAfter;
  public @Nullable Double threshold;
  public @Nullable Path extract;
  public @Nullable Long maxDisk;
  public @Nullable List<String> onEvent;
  public double before = 0.5;
  public boolean triggerPin;
}
