package tripwave.analysis.internal.fuse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names for sensors. */
final class Names {
  private static final int LISTED = 8;

  private Names() {}

  /** Lists the first few and counts the rest. */
  static String some(List<String> names) {
    return names.size() <= LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
  }

  /** Numbers the repeats, so that a name tells one sensor. */
  static List<String> distinct(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    for (String name : names) {
      String free = name;
      while (!taken.add(free)) {
        free += " #" + distinct.size();
      }
      distinct.add(free);
    }
    return distinct;
  }

  /** Drops the folders, unless they are what tells the files apart. */
  static List<String> ofFiles(List<String> paths) {
    List<String> bare =
        paths.stream()
            .map(path -> path.contains("://") ? path : String.valueOf(Path.of(path).getFileName()))
            .toList();
    return new HashSet<>(bare).size() == new HashSet<>(paths).size() ? bare : paths;
  }
}
