package tripwave.cli.console;

import java.io.FileNotFoundException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import tripwave.analysis.internal.text.Spelling;
import tripwave.io.InputException;
import tripwave.model.SettingException;

/**
 * Turns what a command throws into a message and an exit code.
 *
 * <p>Exit 2 is for usage errors, {@link SettingException}, {@link InputException} and file-system
 * errors. All else exits 1. A message gives the cause and, after a line break, the way out.
 */
public final class Failures {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private static final Pattern CHOICES =
      Pattern.compile("one of \\[([\\w, -]+)](?: \\(case-insensitive\\))?");

  private Failures() {}

  /** Prints the failure on standard error and returns the exit code. */
  public static int report(Throwable thrown, Console console, boolean withTrace) {
    Throwable failure = unwrap(thrown);
    console.printError("tripwave: " + message(failure));
    if (withTrace) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      console.printError(trace.toString().stripTrailing());
    }
    boolean usersFault =
        failure instanceof ParameterException
            || failure instanceof SettingException
            || failure instanceof InvalidPathException
            || failure instanceof InputException
            || failure instanceof FileSystemException
            || failure instanceof FileNotFoundException;
    return usersFault ? BAD_INPUT : FAILED;
  }

  private static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof ExecutionException
            || failure instanceof CompletionException
            || failure instanceof InvocationTargetException
            || (failure instanceof UncheckedIOException
                && String.valueOf(cause).equals(failure.getMessage()));
    return wrapper && cause != null ? unwrap(cause) : failure;
  }

  private static String message(Throwable failure) {
    if (failure instanceof ParameterException usage) {
      return usageMessage(usage);
    }
    if (failure instanceof FileSystemException file) {
      return file.getFile() + ": " + reason(file);
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory\nUse smaller sizes, or allow more with TRIPWAVE_JAVA_OPTS=-Xmx8g.";
    }
    String message = failure.getMessage();
    return message == null || isBug(failure)
        ? "internal error: " + failure + "\nPlease report it, with the output of --debug."
        : message;
  }

  private static boolean isBug(Throwable failure) {
    boolean brokenContract =
        failure instanceof IllegalArgumentException
            && !(failure instanceof SettingException || failure instanceof InvalidPathException);
    return brokenContract
        || failure instanceof Error
        || failure instanceof NullPointerException
        || failure instanceof IndexOutOfBoundsException
        || failure instanceof NegativeArraySizeException
        || failure instanceof ClassCastException
        || failure instanceof ArithmeticException
        || failure instanceof ReflectiveOperationException;
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    } else if (failure instanceof NotDirectoryException) {
      return "not a folder";
    }
    return Objects.requireNonNullElse(failure.getReason(), "cannot be used");
  }

  private static String usageMessage(ParameterException failure) {
    String cause =
        CHOICES
            .matcher(String.valueOf(failure.getMessage()))
            .replaceFirst(found -> "one of " + found.group(1).toLowerCase(Locale.ROOT));
    String wayOut = "'" + failure.getCommandLine().getCommandName() + " --help' lists the options.";
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      cause = "unexpected argument '" + word + "'";
      if (unmatched.isUnknownOption()) {
        String flag = word.replaceFirst("=.*", "");
        cause = "there is no option '" + flag + "'";
        wayOut =
            Spelling.nearest(flag, failure.getCommandLine().getCommandSpec().optionsMap().keySet())
                .map(nearest -> "Did you mean " + nearest + "?")
                .orElse(wayOut);
      }
    }
    return cause.isEmpty()
        ? wayOut
        : Character.toLowerCase(cause.charAt(0)) + cause.substring(1) + "\n" + wayOut;
  }
}
