package tripwave.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/**
 * A file, stream or path that the user gave cannot be used. The message has the file, the place and
 * the cause on one line, and the way out on the next.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A fault of {@code file} as a whole; {@code remedy} may be empty. */
  public InputException(Object file, String cause, String remedy) {
    super(oneLine(file + ": " + cause) + (remedy.isEmpty() ? "" : "\n" + oneLine(remedy)));
  }

  /** A fault at a {@code place} in {@code file}, such as "line 7". */
  public InputException(Object file, String place, String cause, String remedy) {
    this(file + ", " + place, cause, remedy);
  }

  /** Words a failure to read. */
  public static InputException reading(Object file, IOException failure) {
    return failed(file, "cannot be read", failure, "Check that it is readable and undamaged.");
  }

  /** Words a failure to write. */
  public static InputException writing(Object file, IOException failure) {
    return failed(file, "cannot be written", failure, "Choose another place, or free some space.");
  }

  private static InputException failed(
      Object file, String what, IOException failure, String remedy) {
    var exception = new InputException(file, what + " (" + reason(failure) + ")", remedy);
    exception.initCause(failure);
    return exception;
  }

  private static String reason(IOException failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    // This one repeats the path, then gives the reason in brackets.
    return failure instanceof FileNotFoundException
        ? message.replaceFirst("(?s).*\\((.*)\\)$", "$1")
        : message;
  }

  /** Names and cells come from outside, and must not steer the terminal. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
