package tripwave.rtl.internal.synth;

import java.nio.file.Path;
import java.util.Map;

/** Where tripwave keeps what it can make or fetch again. */
public final class Cache {
  private Cache() {}

  /** Returns {@code $TRIPWAVE_CACHE}, or else {@code tripwave} in the user's cache folder. */
  public static Path folder() {
    Map<String, String> environment = System.getenv();
    String own = environment.getOrDefault("TRIPWAVE_CACHE", "");
    String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home", "."));
    Path general = shared.isEmpty() ? Path.of(home, ".cache") : Path.of(shared);
    return (own.isEmpty() ? general.resolve("tripwave") : Path.of(own)).toAbsolutePath();
  }
}
