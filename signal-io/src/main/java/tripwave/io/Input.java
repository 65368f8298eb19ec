package tripwave.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.Compression;
import tripwave.io.internal.PeekStream;
import tripwave.io.internal.Zip;

/**
 * Where bytes come from: a file, a pipe, standard input ({@code -}) or an {@code rtl_tcp://}
 * address. Nothing is opened until it is needed, and gzip, xz, zstd and bzip2 are undone on the
 * way. A zip archive of one file stands for that file.
 *
 * <p>A pipe gives its bytes once. To ask what one holds and then read it, use the same {@code
 * Input} for both.
 */
public final class Input {
  private static final String RTL_TCP = "rtl_tcp:";

  private final String name;
  private final @Nullable Path path;
  private final @Nullable InputStream given;
  private final UnaryOperator<InputStream> pipeWrapper;
  private @Nullable PeekStream pipe;
  private boolean pipeTaken;
  private volatile List<String> warnings = List.of();

  private Input(String name, @Nullable Path path, @Nullable InputStream given) {
    this(name, path, given, UnaryOperator.identity());
  }

  private Input(
      String name,
      @Nullable Path path,
      @Nullable InputStream given,
      UnaryOperator<InputStream> pipeWrapper) {
    this.pipeWrapper = pipeWrapper;
    this.name = name;
    this.path = path;
    this.given = given;
  }

  /** Returns the input that a command-line argument names. */
  public static Input of(String argument) {
    if (argument.equals("-")) {
      return of("standard input", System.in);
    }
    if (argument.toLowerCase(Locale.ROOT).startsWith(RTL_TCP)) {
      return new Input(argument, null, null);
    }
    try {
      return new Input(argument, Path.of(argument), null);
    } catch (InvalidPathException e) {
      throw new InputException(argument, "is not a usable file name", "Check the name.");
    }
  }

  /** Returns a file or named pipe, or standard input for {@code -}. */
  public static Input of(Path path) {
    String name = path.toString();
    return name.equals("-") ? of(name) : new Input(name, path, null);
  }

  /** Returns a live input on {@code stream}, called {@code name} in messages. */
  public static Input of(String name, InputStream stream) {
    return new Input(name, null, stream);
  }

  /**
   * Returns this input with a named pipe or socket read through {@code wrapper}, to end it on
   * demand.
   */
  public Input withPipeWrapper(UnaryOperator<InputStream> wrapper) {
    return new Input(name, path, given, wrapper);
  }

  /** Returns a live input on the connection that this address led to. */
  public Input connectedTo(InputStream connection) {
    return of(name, pipeWrapper.apply(connection));
  }

  /** Returns the name to show. */
  public String name() {
    return name;
  }

  /** Returns the path, for a file or named pipe. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the files that an output must not replace. */
  public List<Path> files() {
    return path == null ? List.of() : List.of(path);
  }

  /** Returns the last part of the name, as it was before any compression. */
  public String fileName() {
    Path last = path == null ? null : path.getFileName();
    return soleZipMember()
        .map(member -> member.substring(member.lastIndexOf('/') + 1))
        .orElse(last == null ? name : last.toString())
        .replaceFirst(Compression.SUFFIXES + "$", "");
  }

  /** Tells whether this is the address of an rtl_tcp server. */
  public boolean isAddress() {
    return path == null && given == null;
  }

  /** Tells whether the bytes come as they are made, and only once. */
  public boolean isLive() {
    return path == null
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** Returns the size of a file that is not compressed. Such a file skips bytes at no cost. */
  public OptionalLong size() {
    if (path == null || isLive()) {
      return OptionalLong.empty();
    }
    try {
      return Compression.of(storedHead()).isPresent() || soleZipMember().isPresent()
          ? OptionalLong.empty()
          : OptionalLong.of(Files.size(path));
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /** Returns the first {@code count} bytes, or all if there are fewer, without using them up. */
  public byte[] peek(int count) {
    return peek(count, count);
  }

  /** Like {@link #peek(int)} for {@code most} bytes, but waits for no more than {@code least}. */
  public byte[] peek(int least, int most) {
    try {
      if (isLive()) {
        return pipe().peek(least, most);
      }
      try (InputStream in = open()) {
        return in.readNBytes(most);
      }
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /** Opens the bytes from the start. A live input opens once. */
  public InputStream open() {
    try {
      if (isLive()) {
        PeekStream stream = pipe();
        pipeTaken = true;
        return stream;
      }
      Optional<String> member = soleZipMember();
      if (path != null && member.isPresent()) {
        return Zip.open(path, member.get());
      }
      Optional<Compression> compression = Compression.of(storedHead());
      return compression.isEmpty()
          ? openStored()
          : compression.get().open(openStored(), this::warn);
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /** Returns what was found wrong with the bytes so far. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return name;
  }

  private PeekStream pipe() throws IOException {
    if (pipeTaken) {
      throw new InputException(name, "can be read only once", "Save it to a file first.");
    }
    if (pipe == null) {
      var raw = new PeekStream(given == null ? pipeWrapper.apply(openStored()) : given);
      Optional<Compression> compression =
          Compression.mayBegin(raw.peek(1))
              ? Compression.of(raw.peek(Compression.MAGIC_BYTES))
              : Optional.empty();
      pipe = compression.isEmpty() ? raw : new PeekStream(compression.get().open(raw, this::warn));
    }
    return pipe;
  }

  private void warn(String warning) {
    warnings = List.of(warning);
  }

  private byte[] storedHead() throws IOException {
    try (InputStream in = openStored()) {
      return in.readNBytes(Compression.MAGIC_BYTES);
    }
  }

  private Optional<String> soleZipMember() {
    try {
      if (path == null || !Files.isRegularFile(path) || !Zip.begins(storedHead())) {
        return Optional.empty();
      }
      Set<String> members = Zip.members(path).keySet();
      return members.size() == 1 ? members.stream().findAny() : Optional.empty();
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  private InputStream openStored() throws IOException {
    if (path == null) {
      throw new InputException(name, "gives only I/Q samples", "Use a command that reads those.");
    }
    if (Files.isDirectory(path)) {
      throw new InputException(name, "is a folder", "Give the name of a file.");
    }
    if (Files.notExists(path)) {
      throw new InputException(name, "no such file", "Check the name and the folder.");
    }
    return new FileInputStream(path.toFile());
  }
}
