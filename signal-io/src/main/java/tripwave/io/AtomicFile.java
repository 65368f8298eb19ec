package tripwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Objects;
import java.util.UUID;

/**
 * An output that appears whole or not at all, and never in place of an input.
 *
 * <p>Write to {@link #stream} or {@link #writer}, then {@link #commit}. Closing without a commit
 * leaves the target as it was. A device or pipe, such as {@code /dev/null}, is written directly.
 */
public final class AtomicFile implements AutoCloseable {
  private final Path name;
  private final Path target;
  private final Path draft;
  private final OutputStream stream;
  private final Writer writer;

  private AtomicFile(Path name) throws IOException {
    this.name = name;
    if (isSpecial(name)) {
      target = name;
      draft = name;
      stream = new BufferedOutputStream(Files.newOutputStream(name));
    } else {
      target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
      draft = target.resolveSibling(".tripwave-" + UUID.randomUUID() + ".part");
      stream =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
      draft.toFile().deleteOnExit();
    }
    writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }

  /** Fails now, before any long work, if {@code target} is an input or cannot be written. */
  public static void check(Path target, Collection<Path> inputs) {
    if (Files.isDirectory(target)) {
      throw new InputException(target, "is a folder", "Give the name of a file to write.");
    }
    if (isSpecial(target)) {
      return;
    }
    for (Path input : inputs) {
      if (isSame(target, input)) {
        throw new InputException(
            target, "is an input, and would be overwritten", "Choose another name for the output.");
      }
    }
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          target, "there is no folder " + folder, "Create it, or choose another place.");
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new InputException(
          target, "cannot be written (permission denied)", "Choose another place.");
    }
  }

  /** Starts an output, after the checks of {@link #check}. */
  public static AtomicFile create(Path target, Collection<Path> inputs) {
    check(target, inputs);
    try {
      return new AtomicFile(target);
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /** Writes {@code text} as the whole of {@code target}, in UTF-8. */
  public static void write(Path target, Collection<Path> inputs, String text) {
    try (AtomicFile file = create(target, inputs)) {
      file.writer().write(text);
      file.commit();
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /** Returns the buffered byte stream. */
  public OutputStream stream() {
    return stream;
  }

  /** Returns a buffered UTF-8 writer on {@link #stream}. */
  public Writer writer() {
    return writer;
  }

  /** Puts what was written in the target's place. */
  public void commit() {
    try {
      writer.close();
      if (!draft.equals(target)) {
        keepPermissions();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw InputException.writing(name, e);
    }
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    try (stream) {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw InputException.writing(name, e);
    }
  }

  private void keepPermissions() throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  private static boolean isSpecial(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private static boolean isSame(Path target, Path input) {
    try {
      boolean bothExist = Files.exists(target) && Files.exists(input);
      return bothExist
          ? Files.isSameFile(target, input)
          : target.toAbsolutePath().normalize().equals(input.toAbsolutePath().normalize());
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }
}
