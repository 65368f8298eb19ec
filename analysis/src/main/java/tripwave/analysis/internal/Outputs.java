package tripwave.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Listener;
import tripwave.io.AtomicFile;
import tripwave.io.CsvWriter;
import tripwave.model.SettingException;

/** The files that a run writes. They are checked before the work, and appear when it is done. */
public final class Outputs implements AutoCloseable {
  private final Map<String, Path> paths = new LinkedHashMap<>();
  private final List<Path> inputs = new ArrayList<>();
  private final List<CsvWriter> writers = new ArrayList<>();

  Outputs(Request request) {
    for (Listener listener : request.listeners) {
      if (listener instanceof Illustrator illustrator) {
        paths.put("report", illustrator.file());
      }
    }
    paths.putAll(request.outputs);
  }

  /** Returns where a setting, such as "trace", says to write. */
  public Optional<Path> path(String setting) {
    return Optional.ofNullable(paths.get(setting));
  }

  /** Returns the files that no output may replace. */
  public List<Path> inputs() {
    return inputs;
  }

  /** Fails now if an output cannot be written, or would replace another or one of these files. */
  public void protect(List<Path> files) {
    inputs.addAll(files);
    Map<Path, String> taken = new HashMap<>();
    paths.forEach(
        (setting, path) -> {
          AtomicFile.check(path, inputs);
          String other = taken.put(path.toAbsolutePath().normalize(), setting);
          if (other != null && !path.startsWith("/dev")) {
            throw new SettingException(
                "`%s` and `%s` name the same file, so %s would hold two outputs\nGive each its own."
                    .formatted(other, setting, path));
          }
        });
  }

  /** Starts the CSV file that a setting names, or returns null if it names none. */
  public @Nullable CsvWriter csv(String setting, List<String> header) {
    Path path = paths.get(setting);
    if (path == null) {
      return null;
    }
    CsvWriter writer = CsvWriter.create(path, inputs, header.toArray(String[]::new));
    writers.add(writer);
    return writer;
  }

  void commit() {
    writers.forEach(CsvWriter::commit);
  }

  @Override
  public void close() {
    writers.forEach(CsvWriter::close);
  }
}
