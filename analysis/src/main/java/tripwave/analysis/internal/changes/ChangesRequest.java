package tripwave.analysis.internal.changes;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;

/** What the caller asked of a search for changes. */
public final class ChangesRequest {
  public @Nullable String column;
  public @Nullable Double noise;
  public boolean realtime;
  public @Nullable Length learn;
}
