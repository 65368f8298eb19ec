package tripwave.analysis.internal.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Generate;
import tripwave.io.AtomicFile;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.core.Packaging;
import tripwave.rtl.hdl.Fabric;

/** Puts one core's files into a folder, which may hold other cores and the user's own files. */
public record Generation(
    Packaging packaging, Fabric fabric, String origin, GeneratedFolder folder) {
  /** Writes a bench too if there is a capture. */
  public Generate.Written write(
      @Nullable Path profile, @Nullable Exercise exercise, @Nullable Capture capture)
      throws IOException {
    BenchFiles bench =
        exercise == null || capture == null ? null : new BenchFiles(packaging, exercise);
    List<String> benchFiles = bench == null ? List.of() : bench.names();
    Map<String, String> files = CoreFiles.all(packaging, fabric, origin, benchFiles);
    List<Path> inputs = new ArrayList<>(capture == null ? List.of() : capture.files());
    Optional.ofNullable(profile).ifPresent(inputs::add);

    Path path = folder.path();
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path, "is a file", "Give a folder to write to.");
    }
    Set<String> taken = folder.filesOfOthers(packaging.name());
    for (String name : files.keySet()) {
      if (taken.contains(name)) {
        throw new InputException(
            path.resolve(name),
            "belongs to another core in this folder",
            "Choose a `name` that no module of that core has.");
      }
    }
    Set<String> stale = new TreeSet<>(folder.filesOf(packaging.name()));
    Files.createDirectories(path);
    files.keySet().forEach(name -> AtomicFile.check(path.resolve(name), inputs));
    long results =
        bench == null || capture == null ? 0 : bench.write(path, capture, inputs, origin);
    files.forEach((name, text) -> AtomicFile.write(path.resolve(name), inputs, text));

    List<String> written = new ArrayList<>(files.keySet());
    written.addAll(benchFiles);
    stale.removeAll(written);
    stale.removeIf(name -> !Files.isRegularFile(path.resolve(name)));
    for (String name : stale) {
      Files.delete(path.resolve(name));
    }
    return new Generate.Written(
        packaging.name(), List.copyOf(written), List.copyOf(stale), results);
  }
}
