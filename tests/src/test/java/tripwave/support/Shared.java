package tripwave.support;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the recordings and oracles that lie beside the checkout, under their own licences. */
public final class Shared {
  /** Not {@code CI}, which hosted builders set though they have no recordings. */
  private static final boolean REQUIRED = System.getenv("TRIPWAVE_REQUIRE_RECORDINGS") != null;

  private Shared() {}

  /** Returns the checkout's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("tripwave.root", "")).toAbsolutePath();
  }

  /** Returns a recording. Without it the test is skipped, or fails under {@code .ci/run}. */
  public static Path data(String name) {
    return find("data", name);
  }

  /** Returns a labelled capture, likewise. */
  public static Path corpus(String name) {
    return find("corpus", name);
  }

  /** Returns a file as another program writes it, likewise. */
  public static Path input(String name) {
    return find("inputs", name);
  }

  /** Returns an oracle. Without it the test is skipped, or fails under {@code .ci/run}. */
  public static Path oracle(String name) {
    return find("oracles", name);
  }

  private static Path find(String folder, String name) {
    Path path = root().resolveSibling("shared").resolve(folder).resolve(name);
    if (Files.exists(path)) {
      return path;
    }
    String message = path + " is missing";
    return REQUIRED ? fail(message) : abort(message);
  }
}
