package tripwave.sim.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import tripwave.rtl.ToolException;
import tripwave.rtl.internal.synth.Cache;

/**
 * Keeps simulator builds under a hash of all that went into them. A build appears whole or not at
 * all, so processes can share the cache and an interrupted build leaves nothing to trust.
 */
public final class BuildCache {
  /** Fills an empty folder. */
  public interface Build {
    void into(Path folder) throws IOException;
  }

  private BuildCache() {}

  public static Path get(String kind, List<String> ingredients, Build build) {
    Path entry = Cache.folder().resolve(kind + "-" + hash(ingredients));
    if (Files.isDirectory(entry)) {
      return entry;
    }
    try {
      Path draft = Files.createTempDirectory(Files.createDirectories(Cache.folder()), "draft-");
      build.into(draft);
      try {
        Files.move(draft, entry);
      } catch (FileSystemException lostRace) {
        if (!Files.isDirectory(entry)) {
          throw lostRace;
        }
        delete(draft);
      }
      return entry;
    } catch (IOException e) {
      throw new ToolException(
          "cannot build in "
              + Cache.folder()
              + ": "
              + e
              + "\nSet TRIPWAVE_CACHE to a folder that you can write to.",
          e);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static String hash(List<String> ingredients) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      ingredients.forEach(text -> digest.update((text + '\0').getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, 10);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
